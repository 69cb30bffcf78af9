package org.flange.algorithms.internal.distance;

import com.google.common.collect.Comparators;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.internal.invariants.Crossings;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.jspecify.annotations.Nullable;

/** The exact bottleneck distance of two barcodes, whose ends may be infinite. */
public record Bottleneck(Diagram first, Diagram second) {
  private static final Coordinate ZERO = Coordinate.of(0);

  /** Bars in ascending order of birth. */
  public record Diagram(Coordinate[] births, Coordinate[] deaths) {
    static Diagram of(Slices.Barcode bars, BiFunction<Crossings, Integer, Coordinate> measure) {
      IntFunction<Coordinate> time = crossing -> measure.apply(bars.line(), crossing);
      List<Coordinate> births = Arrays.stream(bars.births()).mapToObj(time).toList();
      // Rounding may swap births that are close.
      List<Integer> order =
          IntStream.range(0, bars.size())
              .boxed()
              .sorted(Comparator.comparing(births::get))
              .toList();
      return new Diagram(
          order.stream().map(births::get).toArray(Coordinate[]::new),
          order.stream().map(b -> time.apply(bars.deaths()[b])).toArray(Coordinate[]::new));
    }
  }

  /** Compares two modules along a line, with the given measure of the times of its crossings. */
  public static Bottleneck along(
      List<Slices<?>> modules,
      Degree point,
      Degree direction,
      BiFunction<Crossings, Integer, Coordinate> time) {
    List<Diagram> diagrams =
        modules.stream().map(module -> Diagram.of(module.along(point, direction), time)).toList();
    return new Bottleneck(diagrams.get(0), diagrams.get(1));
  }

  /**
   * If the long bars of either side can all be matched, one matching does both, by the theorem of
   * Mendelsohn and Dulmage.
   */
  public boolean isWithin(Coordinate radius) {
    return radius.signum() >= 0
        && new Matching(first, second, radius).coversLongBars()
        && new Matching(second, first, radius).coversLongBars();
  }

  /**
   * Finds the distance, given that it is finite and exceeds a known value; −1 will always do. The
   * distance is half the length of a bar, or the difference of two ends.
   */
  public Coordinate above(Coordinate known) {
    if (known.signum() < 0 && isWithin(ZERO)) {
      return ZERO;
    }
    List<Coordinate[]> lists = List.of(ends(Diagram::births), ends(Diagram::deaths));
    List<Coordinate> halves =
        Stream.of(first, second)
            .flatMap(
                bars ->
                    IntStream.range(0, bars.births.length)
                        .mapToObj(b -> bars.deaths[b].subtract(bars.births[b])))
            .filter(Coordinate::isFinite)
            .filter(length -> length.compareTo(known.add(known)) > 0)
            .distinct()
            .map(length -> length.divide(Coordinate.of(2)))
            .toList();
    var random = new SplittableRandom(1);
    Coordinate low = Comparators.max(known, ZERO);
    Coordinate high = Coordinate.INFINITY;
    for (Coordinate pivot; (pivot = between(low, high, halves, lists, random)) != null; ) {
      if (isWithin(pivot)) {
        high = pivot;
      } else {
        low = pivot;
      }
    }
    return high;
  }

  private Coordinate[] ends(Function<Diagram, Coordinate[]> side) {
    return Stream.of(first, second)
        .map(side)
        .flatMap(Arrays::stream)
        .filter(Coordinate::isFinite)
        .distinct()
        .sorted()
        .toArray(Coordinate[]::new);
  }

  /**
   * A random candidate strictly between the bounds, or null. The differences are counted, but never
   * listed.
   */
  private static @Nullable Coordinate between(
      Coordinate low,
      Coordinate high,
      List<Coordinate> halves,
      List<Coordinate[]> lists,
      SplittableRandom random) {
    Coordinate chosen = null;
    long seen = 0;
    for (Coordinate half : halves) {
      if (half.compareTo(low) > 0 && half.compareTo(high) < 0 && random.nextLong(++seen) == 0) {
        chosen = half;
      }
    }
    for (Coordinate[] ends : lists) {
      for (Coordinate end : ends) {
        int from = count(ends, end.add(low), 1);
        int size = count(ends, end.add(high), 0) - from;
        seen += Math.max(0, size);
        if (size > 0 && random.nextLong(seen) < size) {
          chosen = ends[from + random.nextInt(size)].subtract(end);
        }
      }
    }
    return chosen;
  }

  /** How many ascending values are below the bound, or with the slack 1 at most it. */
  private static int count(Coordinate[] values, Coordinate bound, int slack) {
    int low = 0;
    for (int high = values.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (Integer.signum(values[middle].compareTo(bound)) < slack) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Augmenting paths, from the bars of one side that are too long to be left out. */
  private static final class Matching {
    private final Diagram from;
    private final Diagram to;
    private final Coordinate radius;
    private final int[] owner;
    private final int[] partner;
    private final int[] reachedFrom;
    private final BitSet free = new BitSet();

    Matching(Diagram from, Diagram to, Coordinate radius) {
      this.from = from;
      this.to = to;
      this.radius = radius;
      owner = new int[to.births.length];
      reachedFrom = new int[to.births.length];
      partner = new int[from.births.length];
      free.set(0, owner.length);
    }

    boolean coversLongBars() {
      Coordinate diameter = radius.add(radius);
      return IntStream.range(0, partner.length)
          .allMatch(
              bar ->
                  from.births[bar].add(diameter).compareTo(from.deaths[bar]) >= 0 || augment(bar));
    }

    /** The first candidate from some place on that lies within the radius of a bar, or −1. */
    private int near(int bar, BitSet candidates, int start) {
      int end = count(to.births, from.births[bar].add(radius), 1);
      Coordinate least = from.deaths[bar].subtract(radius);
      Coordinate greatest = from.deaths[bar].add(radius);
      for (int other =
              candidates.nextSetBit(
                  start > 0 ? start : count(to.births, from.births[bar].subtract(radius), 0));
          other >= 0 && other < end;
          other = candidates.nextSetBit(other + 1)) {
        if (to.deaths[other].compareTo(least) >= 0 && to.deaths[other].compareTo(greatest) <= 0) {
          return other;
        }
      }
      return -1;
    }

    private boolean augment(int root) {
      var unvisited = new BitSet();
      unvisited.set(0, owner.length);
      Deque<Integer> queue = new ArrayDeque<>(List.of(root));
      while (!queue.isEmpty()) {
        int bar = queue.pop();
        int end = near(bar, free, 0);
        if (end >= 0) {
          free.clear(end);
          for (reachedFrom[end] = bar; end >= 0; ) {
            int moved = reachedFrom[end];
            int left = moved == root ? -1 : partner[moved];
            owner[end] = moved;
            partner[moved] = end;
            end = left;
          }
          return true;
        }
        for (int other = near(bar, unvisited, 0);
            other >= 0;
            other = near(bar, unvisited, other + 1)) {
          unvisited.clear(other);
          reachedFrom[other] = bar;
          queue.add(owner[other]);
        }
      }
      return false;
    }
  }
}
