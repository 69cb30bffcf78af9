package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.io.ModuleReader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs seeded scripts in Macaulay2 and in Singular. We must find the same ideal, or refuse. */
@Tag("macaulay2")
class PeerScriptsTest {
  private static final int SCRIPTS = Integer.getInteger("flange.scripts", 400);

  @TempDir Path directory;

  private static List<String> scripts(boolean singular) {
    return IntStream.range(0, SCRIPTS)
        .mapToObj(seed -> new ScriptGenerator(seed * 7919L, singular).script())
        .toList();
  }

  @Test
  void macaulay2MeansTheSame() throws IOException, InterruptedException {
    List<String> scripts = scripts(false);
    var driver =
        new StringBuilder(
            """
            needsPackage "SymbolicPowers"; needsPackage "SimplicialComplexes"; needsPackage "EdgeIdeals";
            lifted = A -> if isQuotientRing ring A then (B := ambient ring A; lifted lift(A, B)) else A;
            found = t -> try (value t; toString apply(flatten entries mingens lifted Z, exponents)) else "error";
            report = t -> print("=" | found t);
            """);
    for (String script : scripts) {
      driver
          .append("x = symbol x; y = symbol y; z = symbol z; report ///")
          .append(script)
          .append("///;\n");
      driver.append("Z = null;\n");
    }
    compare(scripts, Peer.answers(Peer.run(directory, driver, "M2", "--script", "input")));
  }

  @Test
  void singularMeansTheSame() throws IOException, InterruptedException {
    List<String> scripts = scripts(true);
    List<String> answers = new ArrayList<>();
    for (String script : scripts) {
      String output =
          Peer.run(
              directory,
              script
                  + """
                  list parts = ringlist(basering); ideal lifted = parts[4], Z; parts[4] = ideal(0); def old = basering;
                  def plain = ring(parts); setring plain; ideal all = simplify(std(imap(old, lifted)), 2); string s = "=";
                  for (int k = 1; k <= size(all); k++) { s = s + "{" + string(leadexp(all[k])) + "}"; if (size(all[k]) > 1) { s = s + "{sum}"; } }
                  s; quit;
                  """,
              "Singular",
              "-q");
      answers.add(output.contains("   ? ") ? "error" : Peer.answers(output).get(0));
    }
    compare(scripts, answers);
  }

  private static void compare(List<String> scripts, List<String> answers) {
    assertThat(answers).hasSameSizeAs(scripts);
    List<String> misread = new ArrayList<>();
    int valid = 0;
    int accepted = 0;
    for (int k = 0; k < scripts.size(); k++) {
      Run run = Run.piped(scripts.get(k), "convert", "--to", "ideal", "-");
      assertThat(run.status() == 0 || run.err().matches("(?s).*<stdin>:\\d+: .*"))
          .as("%s%s", scripts.get(k), run)
          .isTrue();
      if (answers.get(k).equals("error")) {
        continue;
      }
      valid++;
      if (run.status() == 0) {
        accepted++;
        List<Degree> ours =
            ((FreePresentation<?>) ModuleReader.create().parse(run.out())).relations();
        Set<String> theirs =
            Pattern.compile("\\{([\\w,]++)}")
                .matcher(answers.get(k))
                .results()
                .map(u -> "(" + u.group(1) + ")")
                .collect(Collectors.toSet());
        if (!theirs.equals(ours.stream().map(Degree::toString).collect(Collectors.toSet()))) {
          misread.add(scripts.get(k) + " is " + answers.get(k) + ", not " + ours);
        }
      }
    }
    assertThat(misread).isEmpty();
    assertThat(valid).isGreaterThan(SCRIPTS / 3);
    assertThat(accepted).isGreaterThan(valid * 2 / 3);
  }
}
