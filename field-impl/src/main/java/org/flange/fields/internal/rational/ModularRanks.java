package org.flange.fields.internal.rational;

import com.google.common.math.LongMath;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.internal.running.Parallel;
import org.flange.field.internal.vectors.Kernel;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.fields.internal.prime.PrimeField;
import org.flange.fields.internal.prime.Residues;
import org.flange.fields.internal.prime.SmallPrimeAccumulator;
import org.jspecify.annotations.Nullable;

/**
 * Decides rank problems over ℚ modulo primes, with a proof.
 *
 * <p>Clear each column's denominators. Suppose primes that all give one answer, of s members, have
 * a product above Hadamard's bound on the minors of size up to s + 1. A non-zero such minor
 * survives modulo one of them, so no rank exceeds s and every rank is attained modulo one of them.
 * Whichever way a comparison of two ranks goes over ℚ, some prime therefore agrees, and so all do.
 */
final class ModularRanks {
  // Past this bound the primes would cost more than the fractions, and in the end run out.
  private static final double MOST_BITS = 1_000_000;

  private final List<IntegerVector> columns;
  private final double[] normBits;
  // For each column and entry beyond a word, its signed digits in base 2^16, the lowest first.
  private final int[][][] digits;
  private int mostDigits;

  ModularRanks(List<? extends Vector<BigFraction>> vectors) {
    columns = vectors.stream().map(IntegerVector::of).toList();
    normBits = columns.stream().mapToDouble(ModularRanks::normBits).sorted().toArray();
    digits = columns.stream().map(this::digits).toArray(int[][][]::new);
  }

  private int[][] digits(IntegerVector column) {
    int[][] all = new int[column.weight()][];
    for (int k = 0; k < all.length; k++) {
      if (column.numerators.word(k) == Integers.WIDE) {
        byte[] bytes = column.numerators.get(k).abs().toByteArray();
        all[k] = new int[(bytes.length + 1) / 2];
        for (int b = 0; b < bytes.length; b++) {
          all[k][b / 2] +=
              column.numerators.get(k).signum()
                  * ((bytes[bytes.length - 1 - b] & 0xff) << (8 * (b % 2)));
        }
        mostDigits = Math.max(mostDigits, all[k].length);
      }
    }
    return all;
  }

  /** The answer over ℚ, or null if the entries are too large for this method. */
  @Nullable BitSet solve(Kernel.RankProblem problem) {
    if (boundBits(columns.size()) > MOST_BITS) {
      return null;
    }
    Map<BitSet, Double> evidence = new HashMap<>();
    long p = SmallPrimeAccumulator.BOUND;
    for (int wanted = 1; ; ) {
      long[] primes = new long[wanted];
      for (int k = 0; k < wanted; k++) {
        do {
          p--;
        } while (!LongMath.isPrime(p));
        primes[k] = p;
      }
      List<BitSet> answers =
          Parallel.map(wanted, k -> solveModulo(problem, PrimeField.ofOrder(primes[k])));
      for (int k = 0; k < answers.size(); k++) {
        BitSet answer = answers.get(k);
        double missing =
            boundBits(answer.cardinality() + 1)
                - evidence.merge(answer, log2((double) primes[k]), Double::sum);
        if (missing < 0 || problem.isConclusive(answer)) {
          return answer;
        }
        wanted = 1 + (int) (missing / log2((double) p));
      }
    }
  }

  private BitSet solveModulo(Kernel.RankProblem problem, PrimeField field) {
    List<Vector<Long>> images = new ArrayList<>();
    long p = field.characteristic();
    long[] powers = LongStream.iterate(1, power -> (power << 16) % p).limit(mostDigits).toArray();
    for (int j = 0; j < columns.size(); j++) {
      IntegerVector column = columns.get(j);
      int[] indices = new int[column.weight()];
      var residues = new Residues(field, indices.length);
      int count = 0;
      for (int k = 0; k < indices.length; k++) {
        indices[count] = column.indices[k];
        long word = column.numerators.word(k);
        residues.values[count] =
            Math.floorMod(word != Integers.WIDE ? word : dot(digits[j][k], powers), p);
        count += residues.values[count] != 0 ? 1 : 0;
      }
      images.add(
          new SparseVector<>(
              count == indices.length ? indices : Arrays.copyOf(indices, count), residues));
    }
    return problem.solve(field.kernel(), images);
  }

  // Terms are below 2^39, and the bound on the bits keeps their number below 2^16.
  private static long dot(int[] digits, long[] powers) {
    long sum = 0;
    for (int d = 0; d < digits.length; d++) {
      sum += digits[d] * powers[d];
    }
    return sum;
  }

  /** The binary logarithm of the bound, with a bit to spare for its own rounding. */
  private double boundBits(int size) {
    return 1 + Arrays.stream(normBits, Math.max(0, normBits.length - size), normBits.length).sum();
  }

  private static double normBits(IntegerVector column) {
    double squares = 1;
    int widest = 0;
    for (int k = 0; k < column.weight(); k++) {
      long word = column.numerators.word(k);
      squares += (double) word * (double) word;
      widest =
          word == Integers.WIDE ? Math.max(widest, column.numerators.get(k).bitLength()) : widest;
    }
    return widest > 0 ? widest + log2(column.weight()) / 2 : log2(squares) / 2;
  }

  private static double log2(double x) {
    return Math.log(x) / Math.log(2);
  }
}
