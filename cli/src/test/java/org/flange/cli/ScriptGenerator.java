package org.flange.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Seeded scripts that end by defining the ideal Z. They redefine names, change between rings, and
 * often leave out parentheses, so many of them mean something other than they seem to, or nothing.
 */
final class ScriptGenerator {
  private final Random random;
  private final boolean singular;

  ScriptGenerator(long seed, boolean singular) {
    random = new Random(seed);
    this.singular = singular;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** Expands a pattern in which %I, %M, %P and %N stand for ideals, monomials and integers. */
  private String expand(String pattern, int depth) {
    return Pattern.compile("%[IMPN]")
        .matcher(pattern)
        .replaceAll(
            hole -> {
              String part =
                  switch (hole.group()) {
                    case "%I" -> ideal(depth - 1);
                    case "%M" -> monomialIdeal(depth - 1);
                    case "%P" -> monomial();
                    default ->
                        pick(
                            "1",
                            "2",
                            "2",
                            "n",
                            "(n-1)",
                            "(1+1)",
                            singular ? "(5 div 2)" : "(5//2)",
                            "n*1");
                  };
              return Matcher.quoteReplacement(random.nextInt(4) == 0 ? "(" + part + ")" : part);
            });
  }

  private String monomial() {
    List<String> factors = new ArrayList<>();
    for (int k = random.nextInt(3); k >= 0; k--) {
      factors.add(
          singular
              ? pick(
                  "x", "y", "z", "f", "xy^2", "x2y", "2z^2", "y2^n", "x^2^2", "-y^2", "z**2",
                  "var(2)", "3/2x", "y^n")
              : pick(
                  "x", "y", "z", "x", "y", "z", "f", "x^2", "y^n", "z^2^2", "-y^2", "2*z", "L_0",
                  "L#1"));
    }
    return String.join("*", factors);
  }

  private String monomialIdeal(int depth) {
    return expand(
        depth <= 0
            ? pick("monomialIdeal(%P, %P)", "monomialIdeal{%P, %P, %P}", "monomialIdeal L")
            : pick(
                "monomialIdeal(%I)",
                "dual %M",
                "dual(%M)",
                "radical %M",
                "%M + %M",
                "%M^%N",
                "%M * %M",
                "%M : %P",
                "intersect(%M, %M)",
                "symbolicPower(radical(%M), %N)",
                "edgeIdeal graph{{x,y},{y,z}}",
                "coverIdeal graph{x*y, x*z}",
                "coverIdeal hyperGraph{x*y*z}",
                "edgeIdeal hyperGraph{{x},{y,z}}",
                "monomialIdeal simplicialComplex{x*y, z}",
                "monomialIdeal simplicialComplex radical(%M)",
                "monomialIdeal dual simplicialComplex{x*y, y*z}",
                "saturate(%M, %P)",
                "dual(%M, {9,9,9})"),
        depth);
  }

  private String ideal(int depth) {
    if (depth <= 0) {
      return expand(
          singular
              ? pick("I", "J", "ideal(%P, %P)", "ideal(%P)", "maxideal(%N)")
              : pick(
                  "I",
                  "J",
                  "I",
                  "J",
                  "ideal(%P, %P)",
                  "ideal{%P, %P, 0}",
                  "ideal L",
                  "ideal\"x2,yz3\"",
                  "ideal x",
                  "ideal(x..z)"),
          0);
    }
    return expand(
        random.nextBoolean()
            ? pick(
                "%I + %I",
                "%I * %I",
                "%I^%N",
                "%P * %I",
                "%I + %P",
                "intersect(%I, %I)",
                "quotient(%I, %I)",
                "quotient(%I, %P)",
                "ideal(%I, %P)")
            : singular
                ? pick("std(%I)", "%I * %P", "intersect(%I, %I, %I)", "ideal(I[1], %P)")
                : pick(
                    "%I : %I",
                    "%I : %P",
                    "saturate %I",
                    "saturate(%I, %I)",
                    "radical %I",
                    "trim %I",
                    "%M",
                    "%M",
                    "ideal gens %I",
                    "ideal mingens %I",
                    "ideal((%I)_0)",
                    "ideal((%M)_1)",
                    "ideal matrix{{%P}, {%P}}"),
        depth);
  }

  private String statement() {
    return expand(
        singular
            ? pick(
                "I = %I;",
                "ideal J = %I, %P;",
                "J = J, %P;",
                "f = %P;",
                "n = %N;",
                "poly f = x + y;",
                "print(I);",
                "I;",
                "ring S = 7, (z,x,y), lp; poly f = z; ideal I = %P; ideal J = %P, %P;",
                "setring R;",
                "qring Q = std(ideal(x3y, z5)); poly f = y; ideal I = %P; ideal J = %P, %P;",
                "resolution C = mres(I, 0); print(betti(C), \"betti\");",
                "I[1] = z;",
                "J = jacob(J[1]);",
                "n = size(I);")
            : pick(
                "I = %I",
                "J = %I;",
                "I = %M",
                "J =\n %I -- comment",
                "f = %P",
                "n = %N",
                "L = {%P, %P}",
                "f = x + y",
                "S = ZZ/7[z,x,y]; f = z; L = {x, y}; I = ideal(%P); J = ideal(%P, %P)",
                "use R",
                "use ring I",
                "Q = R/ideal(x^3*y, z^5)",
                "Q = R/%I",
                "Q := R/I",
                "M = R^1/%I",
                "R/I",
                "kk[x,y,z]",
                "T = R",
                "(R/I)^1",
                "betti res I",
                "C = res J; print dim I",
                "n = numgens I",
                "for i from 1 to 2 do I = I^2",
                "Q = R/ideal(x^2 - y^2)",
                "Q = R/integralClosure ideal(x^2, y^2)",
                "(n, f) = (1, y)",
                "K = polarize %M",
                "g = () -> (J = ideal y); J = ideal x; g()",
                "Q = first {R/I}",
                "if n > 1 then use R"),
        2);
  }

  String script() {
    var text =
        new StringBuilder(
            singular
                ? "ring R = 0, (x,y,z), dp; int n = 2; poly f = xz; ideal I = x2, xy; ideal J = yz, z3;\n"
                : "kk = ZZ/101; R = kk[x,y,z]; n = 2; f = x*z; L = {y^2, z}; I = ideal(x^2, x*y); J = ideal(y*z, z^3)\n");
    for (int k = random.nextInt(3); k > 0; k--) {
      text.append(statement()).append('\n');
    }
    String last =
        !singular && random.nextInt(20) == 0
            ? "polarize(" + monomialIdeal(1) + ")"
            : ideal(1 + random.nextInt(2));
    return text + (singular ? "ideal Z = " + last + ";\n" : "Z = " + last + "\n");
  }
}
