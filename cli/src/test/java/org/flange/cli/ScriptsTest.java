package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Macaulay2 and Singular text whose meaning is easy to mistake. The values are those systems' own.
 */
class ScriptsTest {
  @TempDir Path directory;

  private static Run run(String script, String command) throws IOException {
    String text =
        script.matches("[a-z-]+\\.(m2|sing)")
            ? Files.readString(Run.ROOT.resolve("cli/src/test/resources/scripts/" + script))
            : script.replace("\\n", "\n");
    return Run.piped(text, Splitter.on(' ').splitToList(command + " -").toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      complex-of-ideal.m2 @ a*b*c
      quotient-by-power.m2 @ x^2, x*y, y^2
      current-ring.m2 @ x^3, x*y
      late-list.m2 @ x, y
      redundant-generator.m2 @ 1_R
      string-ideal.m2 @ x^2, x*y
      short-power.sing @ x^2*y^2
      after-quit.sing @ x
      ring r = 0,(x,y),dp;\\nideal i = x2y^3; @ x^6*y^3
      ring r = 0,(x(1..2)(1..2)),dp;\\nideal i = x(1)(2)^2; i = i + maxideal(1)*x(2)(1); i = quotient(i, x(1)(1)); @ x_(1,2)^2, x_(2,1)
      ring r = (9,b),(x,y),dp;\\nideal i = 3x, by; @ y
      ring r = 0,(x,y),dp;\\nqring q = std(xy);\\nideal i = x2; @ x^2, x*y
      kk = ZZ/101\\nR = kk[x,y]\\nI = (ideal(x,y))^2 : x\\nbetti res I\\nd = dim I + 1\\nprint d @ x, y
      R = QQ[x,y]\\nf = x + y\\nJ = ideal f\\nI = ideal(x^(2+1), (x+y)^2 - x^2 - y^2) @ x^3, x*y
      R = QQ[a..c]\\nI = coverIdeal graph {{a,b},{b,c}} @ a*c, b
      R = QQ[a..c]\\nI = symbolicPower(edgeIdeal completeGraph R, 2) @ a^2*b^2, a^2*c^2, a*b*c, b^2*c^2
      R = QQ[x,y]\\nI = polarize monomialIdeal(x^2, x*y) @ z_(0,0)*z_(0,1), z_(0,0)*z_(1,0)
      R = QQ[x,y]\\nI_1 = ideal x\\nI_2 = I_1 + y\\nend\\nI = ideal y @ x, y
      R = QQ[vars(0..2)]\\nI = ideal(a/2, product toList(b, c)) -* a comment *- @ a, b*c
      R = QQ[x,y]\\nS = R/(x*y)\\nT = ambient S\\nuse T\\nI = sum {ideal x^2, ideal y} @ x^2, y
      K = frac(QQ[t])\\nR = K[x,y]\\nI = ideal(t*x, y^2) @ x, y^2
      R = QQ[x,y]\\nS = R/x^2\\nuse R\\nI = ideal(x*y) @ x*y
      K = GF(4, Variable => w)\\nR = K[x,y]\\nI = ideal((w^2+w+1)*x, w*y) @ y
      i1 : R = QQ[x,y];\\n\\ni2 : ideal(x^2, x*y)\\n\\no2 : Ideal of R\\n\\ni3 : saturate oo @ x
      """)
  void theIdealIsTheSystemsOwn(String script, String generators) throws IOException {
    Run run = run(script, "convert --to ideal");
    assertThat(run.out()).as(run.err()).contains("monomialIdeal(" + generators + ");");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
      quotient-then-product.m2 @ 2 @ between a module and a polynomial
      characteristic-nine.sing @ 1 @ not a prime
      R = QQ[x,y]\\nn = 2\\nn = numgens R\\nI = ideal x^n @ 3 @ 'numgens' is not evaluated
      R = QQ[x,y]\\nS = R/ideal(x^2-y^3)\\nI = ideal x @ 2 @ several monomials
      R = QQ[x,y]\\nI = ideal x\\nfor i to 2 do I = I^2\\nM = R^1/I @ 3 @ 'for'
      R = QQ[x,y]\\nI = ideal x\\nJ = integralClosure I @ 3 @ 'integralClosure'
      R = QQ[x,y]\\nload "more.m2"\\nI = ideal x @ 2 @ 'load'
      R = QQ[x,y]\\nI = ideal(x, y)\\nM = ker gens (I*I) @ 3 @ mingens
      R = QQ[x,y]\\nI = ideal 2 @ 2 @ lies in ZZ
      R = QQ[x,y]\\nM = coker matrix {{2}} @ 2 @ bare numbers
      R = QQ[x,y]\\nI = dual ideal(x, y) @ 2 @ monomialIdeal
      ring r = 0,(x,y),dp;\\nideal i = x;\\nif (1) { i = y; } @ 3 @ not evaluated
      ring r = 0,(x,y),dp;\\nideal i = x;\\ni[2] = y; @ 3 @ one plain name
      ring r = 0,(x,y),dp;\\nideal i = x;\\nring s = 0,(x,y),dp;\\nideal j = i; @ 4 @ 'i' is not defined
      """)
  void whatIsNotEvaluatedIsRefusedAtItsLine(String script, int line, String cause)
      throws IOException {
    Run run = run(script, "minimize");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("<stdin>:" + line + ": ").contains(cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "doubling-lists.m2",
        "R = QQ[a..f]\\nI = (ideal vars R)^1000",
        "n = 9^9^9^9^9^9^9^9"
      })
  void hugeValuesAreRefused(String script) throws IOException {
    assertThat(run(script, "minimize").status()).isEqualTo(3);
  }

  @Test
  void numbersAndDegreesFollowTheText() throws IOException {
    assertThat(run("stale-integer.m2", "info").out()).contains("parameters 4");
    assertThat(run("inferred-degrees.m2", "properties").err())
        .contains("total degrees", "lower by 1");
    assertThat(run("R = QQ[a,b,c]\nideal(a*b)", "convert --to m2").out()).contains("=> a*b}");
  }

  @Test
  void anInlineIdealMayBeAnExpression() {
    assertThat(
            Run.of("convert", "--ideal", "(ideal(x^2, x*y))^3 : ideal(x)", "--to", "ideal").out())
        .contains("QQ[x, y]", "(x^5, x^4*y, x^3*y^2, x^2*y^3)");
    assertThat(
            Run.of("convert", "--ideal", "radical ideal\"x2,yz\" + ideal(a..b)", "--to", "ideal")
                .out())
        .contains("QQ[a, b, x, y, z]", "(a, b, x, y*z)");
    assertThat(Run.of("components", "--ideal", "ab, bc, cd").err())
        .contains("ab is taken as one variable");
  }

  @Test
  void aModuleOverAQuotientRingIsResolvedThere() throws IOException {
    assertThat(run("quotient-base.m2", "betti --json").out()).contains("\"totals\":[1,2,2,2]");
    assertThat(run("quotient-base.m2", "betti --total --json --over 0").out())
        .contains("\"totals\":[1,2,1]");
    assertThat(Run.typed("betti --ideal x,y --over x*y --length 5 --json", directory).out())
        .contains("\"totals\":[1,2,2,2,2,2]");
    assertThat(Run.typed("betti --ideal x,y --length 1 --json", directory).out())
        .contains("\"totals\":[1,2]");
    assertThat(Run.typed("tor --ideal x,y --ideal x,y --over x*y --index 7", directory).out())
        .contains("generators 2");
    assertThat(Run.typed("betti --ideal x^2,y --over x", directory).err())
        .contains("x does not kill the module");
    assertThat(run("quotient-base.m2", "properties").err()).contains("over the polynomial ring");
    String resolution = run("quotient-base.m2", "resolve").out();
    assertThat(resolution).contains("# modulo (1,1)", "2 2 2 1 0");
    assertThat(Run.piped(resolution, "resolve", "-").out()).isEqualTo(resolution);
  }

  @Test
  void aLongListMeansWhatAShortOneDoes() throws IOException {
    String start = "R = QQ[x,y]\nn = 2\nf = x*y\nI = monomialIdeal(" + "x^9*y, ".repeat(100);
    assertThat(run(start + "x^n^2, f*y^n, y^7)", "convert --to ideal").out())
        .contains("monomialIdeal(x^4, x*y^3, y^7);");
    assertThat(run(start + "\nx*z, y)", "convert --to ideal").err()).contains(":5: ");
  }
}
