package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.flange.field.internal.running.Limit;
import org.jspecify.annotations.Nullable;

/** An immutable point of ℤⁿ or ℝⁿ, whose coordinates may be ±∞. Operations cost O(n). */
public final class Degree {
  /** A total order that refines {@link #isAtMost}. */
  public static final Comparator<Degree> LEXICOGRAPHIC =
      (a, b) -> Arrays.compare(a.coordinates, b.coordinates);

  private final Coordinate[] coordinates;

  private Degree(Coordinate[] coordinates) {
    this.coordinates = coordinates;
  }

  /** Returns the degree with these integer coordinates. */
  public static Degree of(long... coordinates) {
    return of(coordinates.length, k -> Coordinate.of(coordinates[k]));
  }

  /**
   * Returns the degree with these doubles as the decimals that print them, so 0.1 is a tenth; or
   * ±∞.
   */
  public static Degree of(double... coordinates) {
    return of(coordinates.length, k -> Coordinate.ofDouble(coordinates[k]));
  }

  /** Returns the degree with these coordinates. */
  public static Degree of(List<Coordinate> coordinates) {
    return of(coordinates.size(), coordinates::get);
  }

  /** Returns the degree whose coordinates the function gives, for axes counted from 0. */
  public static Degree of(int parameters, IntFunction<Coordinate> coordinate) {
    checkArgument(parameters > 0, "a degree needs at least one coordinate");
    Limit.PARAMETERS.check(parameters);
    var coordinates = new Coordinate[parameters];
    for (int k = 0; k < parameters; k++) {
      coordinates[k] = requireNonNull(coordinate.apply(k));
    }
    return new Degree(coordinates);
  }

  /** Reads coordinates separated by commas or spaces, as in {@code 1,2} or {@code (0.5, inf)}. */
  public static Degree parse(String text) {
    String inner = text.strip().replaceFirst("^\\((.*)\\)$", "$1").strip();
    return of(Arrays.stream(inner.split("\\s*+,\\s*+|\\s++", -1)).map(Coordinate::parse).toList());
  }

  /** Returns the number of coordinates. */
  public int parameters() {
    return coordinates.length;
  }

  /** Returns the coordinate on an axis, counted from 0. */
  public Coordinate get(int axis) {
    return coordinates[axis];
  }

  /** Returns all coordinates. */
  public List<Coordinate> coordinates() {
    return List.of(coordinates);
  }

  /** Tells whether no coordinate is ±∞. */
  public boolean isFinite() {
    return Arrays.stream(coordinates).allMatch(Coordinate::isFinite);
  }

  /** Tells whether this is ≤ the other in every coordinate: the partial order. */
  public boolean isAtMost(Degree other) {
    return join(other).equals(other);
  }

  /** Returns the least upper bound. */
  public Degree join(Degree other) {
    return zip(other, (a, b) -> a.compareTo(b) >= 0 ? a : b);
  }

  /** Returns the greatest lower bound. */
  public Degree meet(Degree other) {
    return zip(other, (a, b) -> a.compareTo(b) <= 0 ? a : b);
  }

  /** Returns the sum. */
  public Degree add(Degree other) {
    return zip(other, Coordinate::add);
  }

  /** Returns the negative. */
  public Degree negate() {
    return of(parameters(), k -> get(k).negate());
  }

  /** Returns the degree that lies some steps further along one axis. */
  public Degree step(int axis, long steps) {
    Coordinate[] moved = coordinates.clone();
    moved[axis] = moved[axis].add(Coordinate.of(steps));
    return new Degree(moved);
  }

  private Degree zip(Degree other, BinaryOperator<Coordinate> operation) {
    checkArgument(
        parameters() == other.parameters(),
        "%s and %s have different numbers of coordinates",
        this,
        other);
    return of(parameters(), k -> operation.apply(get(k), other.get(k)));
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof Degree other && Arrays.equals(coordinates, other.coordinates);
  }

  @Override
  public int hashCode() {
    // A small multiplier would make whole diagonals of a grid collide.
    int hash = 0;
    for (Coordinate coordinate : coordinates) {
      hash = hash * 0x9E3779B1 + coordinate.hashCode();
    }
    return hash;
  }

  @Override
  public String toString() {
    var text = new StringJoiner(",", "(", ")");
    for (Coordinate coordinate : coordinates) {
      text.add(coordinate.toString());
    }
    return text.toString();
  }
}
