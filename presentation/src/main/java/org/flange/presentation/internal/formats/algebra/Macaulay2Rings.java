package org.flange.presentation.internal.formats.algebra;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.internal.reading.Reading;

/** Macaulay2's fields, and the bracket of variables and options that makes a ring of one. */
record Macaulay2Rings(Reading reading, Script script, Map<String, Integer> integers) {
  static final Pattern FIELD = Pattern.compile("(QQ|ZZ|GF|RR|CC|toField|frac)\\d*+\\b");

  private static final Pattern ORDER = Pattern.compile("\\d++(?:\\s*+\\^\\s*+\\d++)?|\\p{L}\\w*+");
  private static final Pattern ADJUNCTION =
      Pattern.compile(
          "(?s)\\(*+(QQ|ZZ/\\d++)\\)?\\[(\\p{L}\\w*+)(?:,[^]]*+)?]\\)?(?:/(?:ideal)?(.++))?");
  private static final Pattern INDEXED =
      Pattern.compile("(\\p{L}[\\p{L}\\d]*+_)\\(?([\\w,]++)\\)?|(\\p{L}++)(\\d++)");

  /** Options that only order monomials or tune Macaulay2 itself. */
  private static final Set<String> HARMLESS =
      Set.of(
          "MonomialOrder",
          "MonomialSize",
          "Weights",
          "Heft",
          "Join",
          "Global",
          "Local",
          "DegreeRank");

  /** Reads a field, and returns our name for it. */
  String field() {
    String word = script.expect(FIELD, "a field").group(1);
    if (word.equals("QQ")) {
      return "Q";
    }
    if (word.equals("ZZ") && script.accept('/')) {
      boolean bracketed = script.peek() == '(';
      return "ZZ/"
          + number(bracketed ? script.items().get(0) : script.expect(ORDER, "a prime").group());
    }
    if (word.equals("GF")) {
      List<String> given =
          script.peek() == '(' ? script.items() : List.of(script.expect(ORDER, "an order").group());
      return given.stream()
          .filter(item -> !item.contains("=>"))
          .map(this::number)
          .collect(Collectors.joining("^", "GF(", ")"));
    }
    if (word.equals("toField") || word.equals("frac")) {
      Matcher parts = ADJUNCTION.matcher(String.join(",", script.items()).replaceAll("\\s", ""));
      if (!parts.matches() || (parts.group(3) == null) != word.equals("frac")) {
        throw Script.notUnderstood(
            "expected one adjunction, as in toField(QQ[a]/(a^2-2)) or frac(QQ[t])");
      }
      return parts.group(1)
          + (parts.group(3) == null
              ? "(" + parts.group(2) + ")"
              : "[" + parts.group(2) + "]/(" + parts.group(3) + ")");
    }
    checkArgument(
        reading.options.field != null,
        "the coefficients must be an exact field, such as QQ or ZZ/101, not %s; --field reads them in another",
        word);
    return "Q";
  }

  private String number(String text) {
    return integers.containsKey(text) ? integers.get(text).toString() : text.replaceAll("\\s", "");
  }

  /** Reads the bracket. */
  Ring ring(String field) {
    List<String> variables = new ArrayList<>();
    String degrees = null;
    for (String typed : script.items()) {
      String item = typed.replaceAll("\\s", "");
      int arrow = item.indexOf("=>");
      if (arrow < 0) {
        variables.addAll(variables(item));
        Limit.PARAMETERS.check(variables.size());
      } else if (item.startsWith("Degrees=>")) {
        degrees = item.substring(arrow + 2);
      } else if (!HARMLESS.contains(item.substring(0, arrow))) {
        throw Script.notUnderstood(
            "the option " + Text.quote(item.substring(0, arrow)) + " may change the ring");
      }
    }
    boolean standard = degrees == null || isIdentity(degrees, variables.size());
    if (!standard) {
      reading.note(
          "the ring's Degrees are set aside: the k-th variable has the k-th unit vector as its degree");
    }
    return Ring.of(reading, field, variables, standard);
  }

  private static boolean isIdentity(String degrees, int n) {
    return degrees.matches("entries\\(?id_\\(ZZ\\^\\w++\\)\\)?")
        || degrees
            .replaceAll("[{}]", "")
            .equals(
                IntStream.range(0, n * n)
                    .mapToObj(k -> k % (n + 1) == 0 ? "1" : "0")
                    .collect(Collectors.joining(",")));
  }

  /** A name, or a range such as a..d, x_1..x_9 or x_(1,1)..x_(2,3). */
  private List<String> variables(String item) {
    List<String> ends = Splitter.on("..").splitToList(item);
    if (ends.size() == 1) {
      return List.of(item.replaceFirst("_\\((\\d++)\\)$", "_$1"));
    }
    if (item.matches("[a-z]\\.\\.[a-z]|[A-Z]\\.\\.[A-Z]") && item.charAt(0) <= item.charAt(3)) {
      return IntStream.rangeClosed(item.charAt(0), item.charAt(3))
          .mapToObj(Character::toString)
          .toList();
    }
    Matcher first = INDEXED.matcher(ends.get(0));
    Matcher last = INDEXED.matcher(ends.get(1));
    if (ends.size() > 2
        || !first.matches()
        || !last.matches()
        || !stem(first).equals(stem(last))
        || indices(first).size() != indices(last).size()) {
      throw Script.notUnderstood(
          Text.quote(item) + " is not a range of variables such as a..d or x_1..x_9");
    }
    List<List<String>> ranges = new ArrayList<>();
    long count = 1;
    for (int k = 0; k < indices(first).size(); k++) {
      int from = indices(first).get(k);
      int to = indices(last).get(k);
      checkArgument(from <= to, "the range %s is empty", Text.quote(item));
      count *= to - from + 1L;
      Limit.PARAMETERS.check(count);
      ranges.add(IntStream.rangeClosed(from, to).mapToObj(Integer::toString).toList());
    }
    return Lists.cartesianProduct(ranges).stream()
        .map(
            index ->
                stem(first)
                    + (index.size() == 1 ? index.get(0) : "(" + String.join(",", index) + ")"))
        .toList();
  }

  private static String stem(Matcher name) {
    return name.group(name.group(1) != null ? 1 : 3);
  }

  private List<Integer> indices(Matcher name) {
    return Splitter.on(',')
        .splitToStream(name.group(name.group(1) != null ? 2 : 4))
        .map(this::integer)
        .toList();
  }

  int integer(String text) {
    String digits = number(text);
    checkArgument(
        digits.matches("\\d{1,9}"),
        "expected a whole number of up to nine digits but found %s",
        Text.quote(text));
    return Integer.parseInt(digits);
  }
}
