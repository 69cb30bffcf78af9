package org.flange.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Ideals and matrices as algebraists write them. */
class AlgebraTest {
  @TempDir Path directory;

  private static Run piped(String text, String command) {
    return Run.piped(text.replace("\\n", "\n"), (Object[]) (command + " -").split(" ", -1));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "R = QQ[x,y,z]\\nI = monomialIdeal(x^2, x*y, y^3)",
        "R = ZZ/101[a..c]; -- a comment\\nI = ideal(a^2,\\n a*b, 3*b^3, a^5, 0_R);",
        "R = GF(9)[x_1..x_3]\\nI = ideal {x_1^2, x_1*x_2, x_2^3}\\nM = R^1/I",
        "R = QQ[x,y,z]\\nI = ideal(x^2, x*y, y^3)\\nS = R/I",
        "R = QQ[x,y,z]\\nM = coker matrix {{x^2, x*y, y^3}}",
        "R = QQ[x,y,z]\\nf = map(R^1, , {{x^2, -x*y, y^3}})",
        "R = QQ[x,y,z]\\ncokernel | x2 xy y3 |",
        "i1 : R = QQ[x,y,z]\\n\\no1 = R\\n\\ni2 : I = ideal(x^2,x*y,y^3)\\n\\no2 : Ideal of R",
        "R = QQ[x, y, z];\\nI = monomialIdeal(\\n x^2,\\n x*y,\\n y^3\\n);",
        "ring r = 0, (x,y,z), dp;\\nideal i = x2, xy, y3;",
        "// Singular\\nring r = 32003, (x(1..3)), lp;\\nideal i = x(1)^2, x(1)*x(2), x(2)^3;"
      })
  void oneIdealInEveryDress(String text) {
    assertThat(piped(text, "components --json").out()).contains("\"components\":[[2,1,0],[1,3,0]]");
    for (String format : List.of("ideal", "m2", "json")) {
      Run back = piped(piped(text, "convert --to " + format).out(), "minimize");
      assertThat(back.out()).isEqualTo(piped(text, "minimize").out());
      assertThat(back.err()).doesNotContain("last definition");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      R = QQ[x,y]\\nI = ideal(1_R) @ minimize @ generators 0
      R = QQ[x,y]\\nI = ideal(0_R) @ minimize @ inf inf ; 0
      R = QQ[x,y]\\nI = ideal(x, y)\\nM = module I @ minimize @ inf inf ; 0 1
      R = QQ[x,y]\\nI = ideal(x, y) @ minimize --as ideal @ inf inf ; 0 1
      R = QQ[x,y]\\nM = image matrix {{x, y}} @ betti --only betti --json @ "totals":[2,1,0]
      R = QQ[x,y]\\nI = ideal(x)\\nJ = ideal(y) @ components --name I @ (x)
      R = QQ[x,y]\\nmatrix {{x^2, 0}, {y, x}} @ info --json @ "generators":2
      cokernel {1} | x2 y |\\n {2} | y 0 | @ betti --variables x,y --only betti --json @ [{"degree":[0,1],"count":1},{"degree":[2,0],"count":1}]
      R = QQ[x,y]\\nI = ideal(x^2, x*y) @ hilbert --series --total @ (1+t-t^2)/(1-t)
      R = QQ[x,y]\\nI = ideal(x^2, x*y) @ hilbert --series --total --json --as ideal @ {"numerator":[2,-1],"shift":2,"dimension":2}
      R = QQ[x,y]\\nI = ideal(x^2, y^3) @ properties --only dimension,multiplicity --json @ {"field":"Q","dimension":0,"multiplicity":6}
      R = QQ[x,y]\\nI = ideal(x^2, x*y) @ hilbert --series @ 1-x*y-x^2+x^2*y
      R = QQ[x,y]\\nI = ideal(x^2, x*y) @ properties --json @ "dimension":1,"depth":0,"projectiveDimension":2,"regularity":1,"cohenMacaulay":false
      """)
  void answers(String text, String command, String expected) {
    assertThat(piped(text, command).out()).contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      textBlock =
          """
      R = QQ[x,y]\\nI = ideal(x,\\n x+y) @ 3 @ x+y
      R = QQ[x,y]\\nmatrix {{x, y},\\n{y, x}} @ 3 @ grading
      R = QQ[x,y]\\nI = ideal(x*z) @ 2 @ z
      R = QQ[x,y]\\nI = ideal(x, y)\\nrun "ls" @ 3 @ docs/algebra.md
      R = QQ[x,y]\\nI = ideal(x, y @ 2 @ the text ends
      R = ZZ[x,y]\\nI = ideal(x) @ 1 @ field
      cokernel | x2 y | @ 1 @ --variables
      ring r = 0, (x,y), dp;\\nideal i = x2, y @ 2 @ ;
      """)
  void errorsNameTheirLine(String text, int line, String cause) {
    Run run = piped(text, "minimize");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).startsWith("<stdin>:" + line + ": ").contains(cause);
  }

  @Property(seed = "1", tries = 400)
  void damagedTextIsReadOrRefused(@ForAll long seed) {
    var random = new Random(seed);
    var text =
        new StringBuilder(
            List.of(
                    "R = ZZ/7[x_1..x_3]\nI = ideal(x_1^2, 2*x_2)\nf = map(R^{{0,0,0}}, , {{x_1, x_3}})\nM = coker f / I -- c\n",
                    "ring r = (0,a), (x,y), dp;\nminpoly = a2+1;\npoly f = x2y;\nideal i = f, ay3;\n",
                    "R = QQ[x,y]\ncokernel {1,0} | x2 y |\n {0,1} | 0 x |\n")
                .get(random.nextInt(3)));
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          at + random.nextInt(2),
          random.nextBoolean() ? "" : String.valueOf(text.charAt(random.nextInt(text.length()))));
    }
    Run run = Run.piped(text.toString(), "minimize", "-");
    assertThat(run.status() == 0 || run.err().matches("(?s).*<stdin>:\\d+: .*"))
        .as("%s%s", text, run)
        .isTrue();
  }

  @Test
  void inlineIdealsShareTheirVariables() {
    assertThat(Run.typed("tensor --ideal x10 --ideal x2 --print ideal", directory).out())
        .contains("QQ[x2, x10]");
    assertThat(Run.typed("components --facets 'a*b*c, a*d'", directory).out().lines())
        .containsExactlyInAnyOrder("(d)", "(b, c)");
    assertThat(Run.typed("components --ideal 'x^2, xy'", directory).err())
        .contains("xy is taken as one variable");
    assertThat(Run.typed("tensor --ideal x1 examples/unbounded.flange", directory).err())
        .contains("fields differ", "Q", "GF(5)");
  }
}
