package org.flange.local;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.presentation.Degree;

/**
 * The annihilator J of a cyclic module A. The corners of A's monomial basis give a Gröbner basis of
 * J. An element Σ x·a_x of J is needed if Σ e_x ⊗ a_x is new in the first Koszul homology of A,
 * which is J/𝔪J; so the linear algebra is on A and not on the much larger J.
 */
final class Annihilator<T> {
  private final Hull<T> hull;
  private final GradedRing<T> ring;
  private final Submodule<T> quotient;
  private final Map<Monomial, Hull.Element<T>> multiples = new HashMap<>();
  private final Map<Monomial, SparseVector<T>> normalForms = new HashMap<>();

  Annihilator(Hull<T> hull) {
    this.hull = hull;
    ring = hull.ring;
    quotient = new Submodule<>(hull, Map.of(0, hull.columns.get(0)));
    multiples.put(Monomial.one(ring.variables().size()), hull.columns.get(0));
  }

  List<Form<T>> minimalGenerators() {
    Map<Degree, Koszul> pieces = new HashMap<>();
    List<Form<T>> generators = new ArrayList<>();
    quotient.corners.forEach(
        (corner, element) -> {
          Map<Monomial, T> terms = new HashMap<>(Map.of(corner.monomial(), ring.field().one()));
          quotient
              .combination(element)
              .values()
              .forEach(form -> form.terms.forEach((u, c) -> terms.put(u, ring.field().negate(c))));
          var relation = new Form<>(ring.variables, terms);
          if (relation.totalDegree() == 0
              || pieces.computeIfAbsent(element.degree(), Koszul::new).add(relation)) {
            generators.add(relation);
          }
        });
    return List.copyOf(generators);
  }

  private Hull.Element<T> multiple(Monomial u) {
    Deque<Monomial> missing = new ArrayDeque<>();
    for (Monomial v = u; !multiples.containsKey(v); v = v.times(v.firstVariable(), -1)) {
      missing.push(v);
    }
    for (Monomial v : missing) {
      int x = v.firstVariable();
      multiples.put(v, hull.contract(x, requireNonNull(multiples.get(v.times(x, -1)))));
    }
    return requireNonNull(multiples.get(u));
  }

  /** One degree of the first Koszul module, modulo its boundaries and the ring's own ideal. */
  private final class Koszul {
    private final int[] offset = new int[ring.variables().size() + 1];
    private final EchelonBasis<T> span;
    private final Accumulator<T> sum;

    Koszul(Degree degree) {
      int count = ring.variables().size();
      for (int x = 0; x < count; x++) {
        offset[x + 1] = offset[x] + quotient.basis(ring.stepBack(degree, x)).size();
      }
      span = EchelonBasis.of(hull.arithmetic, offset[count]);
      sum = hull.arithmetic.accumulator(offset[count]);
      SparseVector<T> difference =
          hull.arithmetic.vector(List.of(ring.field().one(), ring.field().of(-1)));
      for (int x = 0; x < count; x++) {
        for (int y = 0; y < x; y++) {
          for (Submodule.Multiple s : quotient.basis(ring.stepBack(ring.stepBack(degree, x), y))) {
            add(
                difference,
                List.of(tensor(x, s.monomial().times(y, 1)), tensor(y, s.monomial().times(x, 1))));
          }
        }
      }
      ring.ideal().stream().filter(g -> g.degree().equals(degree)).forEach(this::add);
    }

    private SparseVector<T> tensor(int variable, Monomial u) {
      return normalForms
          .computeIfAbsent(u, unused -> quotient.coordinates(multiple(u)))
          .reindex(i -> offset[variable] + i);
    }

    boolean add(Form<T> relation) {
      return add(
          hull.arithmetic.vector(List.copyOf(relation.terms.values())),
          relation.terms.keySet().stream()
              .map(u -> tensor(u.firstVariable(), u.times(u.firstVariable(), -1)))
              .toList());
    }

    private boolean add(SparseVector<T> coefficients, List<SparseVector<T>> vectors) {
      sum.addCombination(coefficients, vectors);
      return span.add(sum.take(Accumulator.ALL));
    }
  }
}
