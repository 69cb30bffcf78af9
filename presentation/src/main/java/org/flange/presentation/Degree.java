package org.flange.presentation;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Limit;
import org.jspecify.annotations.Nullable;

/**
 * An immutable point of ℤⁿ or ℝⁿ, at which a graded module has a vector space. Each of the n
 * coordinates is an exact rational number, ∞ or −∞. An operation on degrees costs O(n) operations
 * on coordinates.
 *
 * @since 1.0.0
 */
public final class Degree {
  /**
   * The lexicographic order, which compares two degrees at the first coordinate where they differ.
   * This total order refines the partial order {@link #isAtMost}.
   */
  public static final Comparator<Degree> LEXICOGRAPHIC =
      (a, b) -> Arrays.compare(a.coordinates, b.coordinates);

  private final Coordinate[] coordinates;

  private Degree(Coordinate[] coordinates) {
    this.coordinates = coordinates;
  }

  /**
   * Creates a degree with integer coordinates.
   *
   * @param coordinates one integer for each axis
   * @return the degree
   * @throws IllegalArgumentException if there is no coordinate
   * @throws LimitExceededException if there are more than 1,000 coordinates
   */
  public static Degree of(long... coordinates) {
    return of(coordinates.length, k -> Coordinate.of(coordinates[k]));
  }

  /**
   * Creates a degree from doubles. Each double stands for the shortest decimal that prints it, so
   * 0.1 is exactly a tenth. The infinite doubles stand for ∞ and −∞.
   *
   * @param coordinates one double for each axis
   * @return the degree
   * @throws IllegalArgumentException if there is no coordinate, or a coordinate is NaN
   * @throws LimitExceededException if there are more than 1,000 coordinates
   */
  public static Degree of(double... coordinates) {
    return of(coordinates.length, k -> Coordinate.ofDouble(coordinates[k]));
  }

  /**
   * Creates a degree from exact coordinates.
   *
   * @param coordinates one value for each axis
   * @return the degree
   * @throws IllegalArgumentException if there is no coordinate
   * @throws LimitExceededException if there are more than 1,000 coordinates
   */
  public static Degree of(List<Coordinate> coordinates) {
    return of(coordinates.size(), coordinates::get);
  }

  /**
   * Creates a degree whose coordinates a function supplies.
   *
   * @param parameters the number of coordinates
   * @param coordinate a function from an axis, counted from 0, to the coordinate on that axis
   * @return the degree
   * @throws IllegalArgumentException if the number of parameters is not positive
   * @throws LimitExceededException if there are more than 1,000 parameters
   */
  public static Degree of(int parameters, IntFunction<Coordinate> coordinate) {
    checkArgument(parameters > 0, "a degree needs at least one coordinate");
    Limit.PARAMETERS.check(parameters);
    var coordinates = new Coordinate[parameters];
    for (int k = 0; k < parameters; k++) {
      coordinates[k] = requireNonNull(coordinate.apply(k));
    }
    return new Degree(coordinates);
  }

  /**
   * Reads coordinates that are separated by commas or spaces and may stand in parentheses, as in
   * {@code 1,2} or {@code (0.5, inf)}. Each coordinate is read by {@link Coordinate#parse}.
   *
   * @param text the text to read
   * @return the degree
   * @throws IllegalArgumentException if a coordinate is missing or malformed
   * @throws LimitExceededException if there are more than 1,000 coordinates, or a number is too
   *     long
   */
  public static Degree parse(String text) {
    String inner = text.strip().replaceFirst("^\\((.*)\\)$", "$1").strip();
    return of(Arrays.stream(inner.split("\\s*+,\\s*+|\\s++", -1)).map(Coordinate::parse).toList());
  }

  /** {@return the number of coordinates} */
  public int parameters() {
    return coordinates.length;
  }

  /**
   * Returns the coordinate on one axis.
   *
   * @param axis the axis, counted from 0
   * @return the coordinate
   * @throws IndexOutOfBoundsException if there is no such axis
   */
  public Coordinate get(int axis) {
    return coordinates[axis];
  }

  /** {@return all coordinates, as an unmodifiable list in the order of the axes} */
  public List<Coordinate> coordinates() {
    return List.of(coordinates);
  }

  /** {@return whether no coordinate is ∞ or −∞} */
  public boolean isFinite() {
    return Arrays.stream(coordinates).allMatch(Coordinate::isFinite);
  }

  /**
   * Compares two degrees in the partial order, in which a ≤ b means that every coordinate of a is
   * at most the same coordinate of b.
   *
   * @param other a degree with the same number of coordinates
   * @return whether this degree is at most the other
   * @throws IllegalArgumentException if the numbers of coordinates differ
   */
  public boolean isAtMost(Degree other) {
    return join(other).equals(other);
  }

  /**
   * Computes the least upper bound of this degree and another.
   *
   * @param other a degree with the same number of coordinates
   * @return the degree that has the greater of the two coordinates on each axis
   * @throws IllegalArgumentException if the numbers of coordinates differ
   */
  public Degree join(Degree other) {
    return zip(other, (a, b) -> a.compareTo(b) >= 0 ? a : b);
  }

  /**
   * Computes the greatest lower bound of this degree and another.
   *
   * @param other a degree with the same number of coordinates
   * @return the degree that has the smaller of the two coordinates on each axis
   * @throws IllegalArgumentException if the numbers of coordinates differ
   */
  public Degree meet(Degree other) {
    return zip(other, (a, b) -> a.compareTo(b) <= 0 ? a : b);
  }

  /**
   * Adds another degree to this one, coordinate by coordinate.
   *
   * @param other a degree with the same number of coordinates
   * @return the sum
   * @throws IllegalArgumentException if the numbers of coordinates differ
   * @throws ArithmeticException if ∞ and −∞ meet on one axis
   */
  public Degree add(Degree other) {
    return zip(other, Coordinate::add);
  }

  /** {@return this degree with every coordinate negated} */
  public Degree negate() {
    return of(parameters(), k -> get(k).negate());
  }

  /**
   * Moves this degree along one axis.
   *
   * @param axis the axis, counted from 0
   * @param steps the amount to add to the coordinate on that axis; may be negative
   * @return the moved degree
   * @throws IndexOutOfBoundsException if there is no such axis
   */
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
