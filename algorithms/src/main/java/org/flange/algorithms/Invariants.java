package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Suppliers;
import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.forms.Fiber;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.invariants.Dimensions;
import org.flange.algorithms.internal.invariants.Slices;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Parallel;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.io.DegreePair;
import org.flange.presentation.io.Line;

/**
 * Queries of one module. Making this object finds a flange of the module; a query then costs one
 * elimination of the rows and columns that it concerns. Immutable.
 *
 * <p>In a query, a coordinate ±∞ means any that is large or small enough.
 *
 * @param <T> the type of the field's elements
 */
public final class Invariants<T> {
  private static final int LONGEST_SIDE = 50;

  private final GradedModule<T> module;
  private final RankedFlange<T> flange;
  private final Supplier<Slices<T>> slices;

  private Invariants(GradedModule<T> module) {
    this.module = module;
    flange = Forms.flange(module);
    slices = Suppliers.memoize(() -> new Slices<>(flange));
  }

  /** Prepares a module for queries. */
  public static <T> Invariants<T> of(GradedModule<T> module) {
    return new Invariants<>(module);
  }

  /** Returns the dimension in a degree. */
  public int dimension(Degree degree) {
    return rank(degree, degree);
  }

  /** Returns the rank of the structure map from a degree to one at or above it. */
  public int rank(Degree from, Degree to) {
    checkPair(from, to);
    return Fiber.rank(flange, from, to);
  }

  /** Returns the rank for each pair, computed in parallel. */
  public List<Integer> ranks(List<DegreePair> pairs) {
    return List.copyOf(
        Parallel.map(pairs.size(), k -> rank(pairs.get(k).from(), pairs.get(k).to())));
  }

  private void checkPair(Degree from, Degree to) {
    Flanges.checkBox(module, from, to);
    Stream.of(from, to)
        .flatMap(degree -> degree.coordinates().stream())
        .forEach(x -> Grid.checkFits(x, module.grading()));
  }

  /**
   * Returns the structure map, acting on columns. Spaces and maps keep their own bases; otherwise a
   * degree's basis is the earliest generators that are independent there, so that maps compose.
   */
  public Matrix<T> structureMap(Degree from, Degree to) {
    checkPair(from, to);
    if (!(module instanceof PointwiseModule<T> pointwise)) {
      return Outputs.matrix(Fiber.at(flange, from).mapTo(Fiber.at(flange, to)));
    }
    Matrix<T> map =
        Outputs.matrix(SparseMatrix.identity(flange.arithmetic(), pointwise.dimension(from)));
    Degree at = from;
    for (int k = 0; k < module.parameters(); k++) {
      for (; map.nonZeroCount() > 0 && at.get(k).compareTo(to.get(k)) < 0; at = at.step(k, 1)) {
        map = pointwise.map(at, k).multiply(map);
      }
    }
    return at.equals(to)
        ? map
        : Outputs.matrix(
            SparseMatrix.zero(flange.arithmetic(), pointwise.dimension(to), map.columns()));
  }

  /**
   * Returns a finite box in which all happens: beyond its upper corner the module stays as it is
   * there, and below its lower corner it does too, or is zero.
   */
  public DegreePair box() {
    return box(changes());
  }

  private static DegreePair box(List<List<Coordinate>> changes) {
    return new DegreePair(
        Degree.of(changes.size(), k -> changes.get(k).get(0)),
        Degree.of(changes.size(), k -> Iterables.getLast(changes.get(k))));
  }

  private List<List<Coordinate>> changes() {
    return Dimensions.changes(
        module instanceof MonomialMatrix<T> ? Minimization.both(flange) : flange);
  }

  /**
   * Returns the Hilbert function on the {@link #box}: in steps of 1 if that is small and its
   * degrees are integers, and otherwise at the values on each axis where the module changes.
   */
  public HilbertFunction hilbertFunction() {
    List<List<Coordinate>> changes = changes();
    DegreePair box = box(changes);
    double[] sides =
        IntStream.range(0, changes.size())
            .mapToDouble(k -> box.to().get(k).subtract(box.from().get(k)).doubleValue() + 1)
            .toArray();
    boolean small =
        Doubles.max(sides) <= LONGEST_SIDE
            && Arrays.stream(sides).reduce(1, (a, b) -> a * b) <= Limit.BOX.maximum() / 10.0;
    return small && changes.stream().flatMap(List::stream).allMatch(Coordinate::isInteger)
        ? hilbertFunction(box.from(), box.to())
        : hilbertFunction(changes);
  }

  /** Returns the Hilbert function in steps of 1 from one finite degree up to another. */
  public HilbertFunction hilbertFunction(Degree lower, Degree upper) {
    return hilbertFunction(lower, upper, Degree.of(module.parameters(), k -> Coordinate.of(1)));
  }

  /**
   * Returns the Hilbert function from one finite degree up to another, with a positive step on each
   * axis.
   */
  public HilbertFunction hilbertFunction(Degree lower, Degree upper, Degree step) {
    Flanges.checkBox(module, lower, upper);
    return hilbertFunction(Grid.samples(lower, upper, step));
  }

  /**
   * Returns the Hilbert function at all combinations of some ascending values on each axis. It
   * costs one resolution of the sampled module, not an elimination for each point.
   */
  public HilbertFunction hilbertFunction(List<List<Coordinate>> samples) {
    checkArgument(
        samples.size() == module.parameters(), "expected samples for %s axes", module.parameters());
    long points = 1;
    for (List<Coordinate> axis : samples) {
      checkArgument(
          !axis.isEmpty() && Comparators.isInStrictOrder(axis, Comparator.naturalOrder()),
          "each axis needs ascending samples");
      points *= axis.size();
      Limit.BOX.check(points);
    }
    return new HilbertFunction(samples, Dimensions.at(flange, samples));
  }

  /**
   * Returns the barcode along point + t · direction, as sorted intervals in t. The direction is
   * non-negative and not zero. In the integer grading a real point stands for the degree below it,
   * so a cogenerator α ends its bars where the line reaches α + 1.
   */
  public List<Bar> barcode(Degree point, Degree direction) {
    Grid.checkLength(point, module.parameters());
    return barcodes(List.of(new Line(point, direction))).get(0);
  }

  /** Returns the {@link #barcode} along each line, computed in parallel. */
  public List<List<Bar>> barcodes(List<Line> lines) {
    Slices<T> prepared = slices.get();
    return List.copyOf(
        Parallel.map(
            lines.size(),
            k -> {
              Context.current().report("lines", k, lines.size());
              Slices.Barcode bars = prepared.along(lines.get(k).point(), lines.get(k).direction());
              return IntStream.range(0, bars.size())
                  .mapToObj(
                      b ->
                          new Bar(
                              bars.line().exact(bars.births()[b]),
                              bars.line().exact(bars.deaths()[b])))
                  .toList();
            }));
  }

  @Override
  public String toString() {
    return "the invariants of a module over "
        + module.field().name()
        + " with "
        + Text.count(flange.births().size(), "generator");
  }
}
