package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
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
    List<List<BigInteger>> degrees = new ArrayList<>();
    variables
        .degrees()
        .forEach(
            degree ->
                degrees.add(degree.coordinates().stream().map(Coordinate::numerator).toList()));
    if (lieInHalfSpace(degrees, variables.rank())) {
      return;
    }
    // One more unknown for each cyclic factor counts how often it wraps around.
    for (int c = 0; c < variables.orders().size(); c++) {
      List<BigInteger> wrap =
          new ArrayList<>(Collections.nCopies(variables.coordinates(), BigInteger.ZERO));
      wrap.set(variables.rank() + c, BigInteger.valueOf(-variables.orders().get(c)));
      degrees.add(wrap);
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
  private static boolean lieInHalfSpace(List<List<BigInteger>> degrees, int rank) {
    List<BigInteger> weight = Collections.nCopies(rank, BigInteger.ZERO);
    for (int round = 0; round < PERCEPTRON_ROUNDS; round++) {
      List<BigInteger> current = weight;
      var missed =
          degrees.stream().filter(degree -> dot(current, degree).signum() <= 0).findFirst();
      if (missed.isEmpty()) {
        return true;
      }
      weight = sum(weight, missed.get());
    }
    return false;
  }

  /** Contejean and Devie's search for the minimal non-negative combinations that vanish. */
  private static void forEachMinimalSolution(
      List<List<BigInteger>> vectors, Consumer<Monomial> action) {
    List<Monomial> found = new ArrayList<>();
    SortedMap<Monomial, List<BigInteger>> open = new TreeMap<>();
    for (int x = 0; x < vectors.size(); x++) {
      open.put(Monomial.one(vectors.size()).times(x, 1), vectors.get(x));
    }
    for (long visited = 0; !open.isEmpty(); visited++) {
      Limit.MONOMIALS.check(visited + open.size());
      Monomial u = open.firstKey();
      List<BigInteger> value = requireNonNull(open.remove(u));
      if (found.stream().anyMatch(solution -> solution.divides(u))) {
        continue;
      }
      if (dot(value, value).signum() == 0) {
        found.add(u);
        action.accept(u);
      }
      for (int x = 0; x < vectors.size(); x++) {
        if (dot(value, vectors.get(x)).signum() < 0) {
          open.put(u.times(x, 1), sum(value, vectors.get(x)));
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

  private static BigInteger dot(List<BigInteger> a, List<BigInteger> b) {
    return IntStream.range(0, a.size())
        .mapToObj(k -> a.get(k).multiply(b.get(k)))
        .reduce(BigInteger.ZERO, BigInteger::add);
  }

  private static List<BigInteger> sum(List<BigInteger> a, List<BigInteger> b) {
    return IntStream.range(0, a.size()).mapToObj(k -> a.get(k).add(b.get(k))).toList();
  }
}
