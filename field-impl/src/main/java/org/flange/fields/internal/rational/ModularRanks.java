package org.flange.fields.internal.rational;

import static com.google.common.math.DoubleMath.log2;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.running.Parallel;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.fields.internal.prime.PrimeField;
import org.jspecify.annotations.Nullable;

/**
 * Decides rank problems over ℚ modulo primes, with a proof.
 *
 * <p>Clear each column's denominators. Suppose primes that all give one answer have a product above
 * Hadamard's bound on the minors that vouch for it. Such a minor that is not zero cannot be
 * divisible by all those primes, so each rank that matters is attained modulo one of them. Hence
 * each comparison of two ranks over ℚ has the same outcome modulo some prime. Since the primes all
 * give one answer, that answer is right.
 */
final class ModularRanks {
  // Past this bound the primes would cost more than the fractions, and in the end run out.
  private static final double MOST_BITS = 1_000_000;

  private final Reductions reductions;
  private final double[] normBits;

  ModularRanks(List<? extends Vector<BigFraction>> vectors) {
    reductions = new Reductions(vectors);
    normBits = reductions.columns.stream().mapToDouble(ModularRanks::normBits).toArray();
  }

  /** The answer over ℚ, or null if the entries are too large for this method. */
  @Nullable BitSet solve(Arithmetic.RankProblem problem) {
    if (Arrays.stream(normBits).sum() > MOST_BITS) {
      return null;
    }
    Map<BitSet, Double> evidence = new HashMap<>();
    Map<BitSet, Double> bounds = new HashMap<>();
    for (int wanted = 1; ; ) {
      List<PrimeField> fields = reductions.nextFields(wanted);
      List<BitSet> answers =
          Parallel.map(
              wanted,
              k -> problem.solve(fields.get(k).arithmetic(), reductions.modulo(fields.get(k))));
      for (int k = 0; k < answers.size(); k++) {
        BitSet answer = answers.get(k);
        double bits = log2((double) fields.get(k).characteristic());
        double missing =
            bounds.computeIfAbsent(answer, unused -> boundBits(problem.minors(answer)))
                - evidence.merge(answer, bits, Double::sum);
        if (missing < 0 || problem.isConclusive(answer)) {
          return answer;
        }
        wanted = 1 + (int) (missing / bits);
      }
    }
  }

  /** The binary logarithm of the bound, with a bit to spare for its own rounding. */
  private double boundBits(Arithmetic.Minors minors) {
    double[] own =
        IntStream.range(0, normBits.length)
            .filter(minors.columns())
            .mapToDouble(j -> normBits[j])
            .sorted()
            .toArray();
    return 1
        + Doubles.max(normBits)
        + Arrays.stream(own, Math.max(0, own.length - Math.max(0, minors.size() - 1)), own.length)
            .sum();
  }

  private static double normBits(IntegerVector column) {
    double squares = 1;
    int widest = 0;
    for (int k = 0; k < column.weight(); k++) {
      long word = column.numerators().word(k);
      squares += (double) word * (double) word;
      widest =
          word == Integers.WIDE ? Math.max(widest, column.numerators().get(k).bitLength()) : widest;
    }
    return widest > 0 ? widest + log2(column.weight()) / 2 : log2(squares) / 2;
  }
}
