package org.flange.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Rewrites a command line from the ways in which people type it to the one that the parser knows.
 */
final class Arguments {
  private static final Set<String> DEGREE_OPTIONS =
      Set.of("--at", "--from", "--to", "--step", "--point", "--direction", "--by", "--bins");
  private static final Pattern NUMBERS =
      Pattern.compile("(?i)[-+\u2212(,]*+(\\.?\\d|inf|\u221e)[-+\u2212.,/)\\deinfty]*+");

  private Arguments() {}

  static String[] normalize(String... args) {
    if (args.length > 0 && args[0].equals("help")) {
      return args.length == 1 || args[1].equals("help")
          ? new String[] {"--help"}
          : new String[] {args[1], "--help"};
    }
    List<String> words = new ArrayList<>();
    boolean inDegree = false;
    for (int k = 0; k < args.length; k++) {
      // A file may be named like a number.
      if (inDegree && NUMBERS.matcher(args[k]).matches() && !new File(args[k]).exists()) {
        words.set(
            words.size() - 1, (words.get(words.size() - 1) + "," + args[k]).replace(",,", ","));
        continue;
      }
      int equals = args[k].indexOf('=');
      String option = equals > 0 ? args[k].substring(0, equals) : k > 0 ? args[k - 1] : "";
      inDegree =
          DEGREE_OPTIONS.contains(option)
              && NUMBERS.matcher(args[k].substring(equals + 1)).matches();
      words.add(args[k]);
    }
    return words.toArray(String[]::new);
  }
}
