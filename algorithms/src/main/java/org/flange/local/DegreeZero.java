package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.matrix.SparseMatrix;

/** The condition R₀ = k: every monomial of degree 0, other than 1, lies in the ideal. */
final class DegreeZero {
  private static final int PERCEPTRON_ROUNDS = 2_000;
  private static final int SPARE_DEGREES = 4;

  private DegreeZero() {}

  static <T> void check(Variables<T> variables, List<Form<T>> ideal) {
    List<Degree> degrees = new ArrayList<>(variables.degrees());
    if (lieInHalfSpace(variables)) {
      return;
    }
    // One more unknown for each cyclic factor counts how often it wraps around.
    for (int c = 0; c < variables.orders().size(); c++) {
      degrees.add(variables.zero().step(variables.rank() + c, -variables.orders().get(c)));
    }
    forEachMinimalSolution(
        degrees,
        solution -> {
          var u =
              new Monomial(IntStream.range(0, variables.count()).map(solution::exponent).toArray());
          int reach =
              u.total()
                  + ideal.stream().mapToInt(Form::totalDegree).max().orElse(0)
                  + SPARE_DEGREES;
          checkArgument(
              !ideal.isEmpty() && isMember(variables, u, ideal, reach),
              "the degree-0 part R0 of the ring must be the field, but %s has degree 0%s",
              Text.abridge(u.format(variables.names())),
              ideal.isEmpty() ? "" : " and is not in the ideal up to total degree " + reach);
        });
  }

  /**
   * Looks for a weight that is positive on every variable, which settles the usual case at once.
   */
  private static boolean lieInHalfSpace(Variables<?> variables) {
    Degree weight = variables.zero();
    for (int round = 0; round < PERCEPTRON_ROUNDS; round++) {
      Degree current = weight;
      var missed =
          variables.degrees().stream()
              .filter(degree -> signOfDot(current, degree, variables.rank()) <= 0)
              .findFirst();
      if (missed.isEmpty()) {
        return true;
      }
      weight = weight.add(missed.get());
    }
    return false;
  }

  /** Contejean and Devie's search for the minimal non-negative combinations that vanish. */
  private static void forEachMinimalSolution(List<Degree> vectors, Consumer<Monomial> action) {
    List<Monomial> found = new ArrayList<>();
    SortedMap<Monomial, Degree> open = new TreeMap<>();
    for (int x = 0; x < vectors.size(); x++) {
      open.put(Monomial.one(vectors.size()).times(x, 1), vectors.get(x));
    }
    for (long visited = 0; !open.isEmpty(); visited++) {
      Limit.MONOMIALS.check(visited + open.size());
      Monomial u = open.firstKey();
      Degree value = requireNonNull(open.remove(u));
      if (found.stream().anyMatch(solution -> solution.divides(u))) {
        continue;
      }
      if (signOfDot(value, value, value.parameters()) == 0) {
        found.add(u);
        action.accept(u);
      }
      for (int x = 0; x < vectors.size(); x++) {
        if (signOfDot(value, vectors.get(x), value.parameters()) < 0) {
          open.put(u.times(x, 1), value.add(vectors.get(x)));
        }
      }
    }
  }

  private static <T> boolean isMember(
      Variables<T> variables, Monomial u, List<Form<T>> ideal, int reach) {
    if (ideal.stream().anyMatch(g -> g.terms.size() == 1 && g.terms.firstKey().divides(u))) {
      return true;
    }
    var table = new MacaulayMatrix<>(variables, ideal, reach, false);
    Degree zero = variables.degree(u);
    SparseMatrix<T> multiples = table.multiples(zero);
    var span = EchelonBasis.of(multiples.arithmetic(), multiples.height());
    multiples.columns().forEach(span::add);
    return span.contains(multiples.arithmetic().unit(table.monomials(zero).indexOf(u)));
  }

  /** The sign of the scalar product on the first so many coordinates. */
  private static int signOfDot(Degree a, Degree b, int length) {
    return IntStream.range(0, length)
        .filter(k -> a.get(k).signum() != 0 && b.get(k).signum() != 0)
        .mapToObj(k -> a.get(k).multiply(b.get(k)))
        .reduce(Coordinate.of(0), Coordinate::add)
        .signum();
  }
}
