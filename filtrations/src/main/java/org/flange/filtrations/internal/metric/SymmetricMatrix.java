package org.flange.filtrations.internal.metric;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import com.google.common.primitives.Doubles;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.flange.presentation.Coordinate;

/**
 * Checks a full matrix of distances. It must be symmetric and have zeros on its diagonal, but only
 * up to rounding: numerical libraries find squared distances from scalar products, and so the two
 * entries of a pair often differ in their last digits. The greater of the two is then taken.
 */
public final class SymmetricMatrix {
  /** Makes the error for an entry. */
  public interface Blame {
    RuntimeException at(int row, int column, String cause);
  }

  /** By how much two squared distances may differ, as a share of the square of a usual distance. */
  private static final double DOUBLE_ERROR = 1e-9;

  private static final double FLOAT_ERROR = 4e-6;
  private static final int LEAST_DIGITS = 6;
  private static final int SAMPLE = 32;
  private static final Coordinate ZERO = Coordinate.of(0);

  private final int size;
  private final BiFunction<Integer, Integer, Coordinate> entries;
  private final Blame blame;
  private final Supplier<Double> usual = Suppliers.memoize(this::median);
  private boolean mended;
  private double greatestChange;

  public SymmetricMatrix(int size, BiFunction<Integer, Integer, Coordinate> entries, Blame blame) {
    this.size = size;
    this.entries = entries;
    this.blame = blame;
  }

  public Metric metric() {
    checkDiagonal();
    return new DistanceMatrix(size, this::distance);
  }

  /**
   * The same for a matrix whose entries are infinite, except on the diagonal and at these pairs.
   */
  public Metric metric(int[] from, int[] to) {
    checkDiagonal();
    return new SparseDistances(size, from, to, this::distance);
  }

  private void checkDiagonal() {
    for (int a = 0; a < size; a++) {
      Coordinate own = entries.apply(a, a);
      if (!agree(own, ZERO)) {
        throw blame.at(a, a, "the distance of point " + a + " from itself is " + own + ", not 0");
      }
    }
  }

  /** What {@link #metric} has changed, if anything. */
  public Optional<String> note() {
    return Optional.of(
            String.format(
                Locale.ROOT,
                "rounding errors of up to %.1e are mended: of two entries that should be equal the greater is taken, and the diagonal is taken as zero",
                greatestChange))
        .filter(text -> mended);
  }

  private Coordinate distance(int a, int b) {
    Coordinate there = nonNegative(a, b);
    Coordinate back = nonNegative(b, a);
    if (!agree(there, back)) {
      throw blame.at(
          a,
          b,
          "the distances are asymmetric: "
              + there
              + " from point "
              + a
              + " to "
              + b
              + ", but "
              + back
              + " back");
    }
    return Comparators.max(there, back);
  }

  private Coordinate nonNegative(int a, int b) {
    Coordinate entry = entries.apply(a, b);
    if (entry.signum() < 0 && !agree(entry, ZERO)) {
      throw blame.at(a, b, "the distance " + entry + " is negative");
    }
    return entry.signum() < 0 ? ZERO : entry;
  }

  private boolean agree(Coordinate first, Coordinate second) {
    if (first.equals(second)) {
      return true;
    }
    double x = first.doubleValue();
    double y = second.doubleValue();
    if (!Double.isFinite(x) || !Double.isFinite(y)) {
      return false;
    }
    double scale = Doubles.max(usual.get(), x, y);
    double error = isFloat(first) && isFloat(second) ? FLOAT_ERROR : DOUBLE_ERROR;
    // A negative entry cannot be a root, and two short numbers were typed and not computed.
    boolean close =
        Math.min(x, y) < 0
            ? Math.abs(x - y) <= error * scale
            : (isComputed(first) || isComputed(second) || Math.max(x, y) < 1e-12)
                && Math.abs((x / scale) * (x / scale) - (y / scale) * (y / scale)) <= error;
    mended |= close;
    greatestChange = Math.max(greatestChange, Math.abs(x - y));
    return close;
  }

  private static boolean isComputed(Coordinate entry) {
    return entry.isInteger()
        ? entry.doubleValue() > 1 << 24
        : entry.isDecimal() && new BigDecimal(entry.toString()).precision() >= LEAST_DIGITS;
  }

  /** A float is printed with at most nine digits, or else as the double that it equals. */
  private static boolean isFloat(Coordinate entry) {
    if (!entry.isDecimal()) {
      return false;
    }
    var value = new BigDecimal(entry.toString());
    return value.stripTrailingZeros().precision() <= 9 || value.doubleValue() == value.floatValue();
  }

  /** The median of the positive distances among the first points, or 1 if there is none. */
  private double median() {
    int count = Math.min(size, SAMPLE);
    double[] distances =
        IntStream.range(0, count * count)
            .filter(k -> k / count != k % count)
            .mapToDouble(k -> entries.apply(k / count, k % count).doubleValue())
            .filter(d -> d > 0 && Double.isFinite(d))
            .sorted()
            .toArray();
    return distances.length == 0 ? 1 : distances[distances.length / 2];
  }
}
