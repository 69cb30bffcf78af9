package org.flange.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.flange.algorithms.internal.paper.PaperAlgorithms;
import org.flange.field.Field;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;

/** The definitions, word for word, on dense lists and scalar operations only. */
public final class Literal {
  private Literal() {}

  /** Inputs are small integers, so a fixed threshold serves for doubles. */
  public static <T> boolean isZero(Field<T> field, T a) {
    return a instanceof Double x ? Math.abs(x) < 1e-8 : field.isZero(a);
  }

  public static <T> int rank(Field<T> field, List<List<T>> vectors) {
    Map<Integer, List<T>> basis = new LinkedHashMap<>();
    for (List<T> vector : vectors) {
      List<T> rest = new ArrayList<>(vector);
      basis.forEach(
          (pivot, other) -> {
            T factor = field.divide(rest.get(pivot), other.get(pivot));
            for (int i = 0; i < rest.size(); i++) {
              rest.set(i, field.subtract(rest.get(i), field.multiply(factor, other.get(i))));
            }
          });
      IntStream.range(0, rest.size())
          .filter(i -> !isZero(field, rest.get(i)))
          .boxed()
          .max(Comparator.comparing(i -> rest.get(i) instanceof Double x ? Math.abs(x) : 0))
          .ifPresent(pivot -> basis.put(pivot, rest));
    }
    return basis.size();
  }

  public static <T> int rank(Matrix<T> matrix) {
    return rank(matrix.field(), columns(matrix, j -> true, i -> true));
  }

  static <T> List<List<T>> columns(Matrix<T> matrix, IntPredicate columns, IntPredicate rows) {
    int[] kept = IntStream.range(0, matrix.rows()).filter(rows).toArray();
    return IntStream.range(0, matrix.columns())
        .filter(columns)
        .mapToObj(j -> Arrays.stream(kept).mapToObj(i -> matrix.get(i, j)).toList())
        .toList();
  }

  public static <T> int rank(Matrix<T> matrix, IntPredicate columns, IntPredicate rows) {
    return rank(matrix.field(), columns(matrix, columns, rows));
  }

  static boolean isPresent(Degree cogenerator, Degree at, Grading grading) {
    return IntStream.range(0, at.parameters())
        .allMatch(
            k -> at.get(k).compareTo(cogenerator.get(k)) < (grading == Grading.INTEGER ? 1 : 0));
  }

  /** The rank invariant of a monomial matrix. */
  public static <T> int rank(MonomialMatrix<T> m, Degree from, Degree to) {
    return rank(
        m.matrix(),
        j -> m.generators().get(j).isAtMost(from),
        i -> isPresent(m.cogenerators().get(i), to, m.grading()));
  }

  /**
   * The rank invariant of homology: the cycles at one degree, modulo the boundaries at the other.
   */
  public static <T> int rank(ChainComplex<T> complex, int k, Degree from, Degree to) {
    IntPredicate early =
        cell -> complex.births(k, cell).stream().anyMatch(birth -> birth.isAtMost(from));
    IntPredicate bounding =
        cell -> complex.births(k + 1, cell).stream().anyMatch(birth -> birth.isAtMost(to));
    int cycles =
        (int) IntStream.range(0, complex.size(k)).filter(early).count()
            - rank(complex.boundary(k), early, i -> true);
    return cycles
        - rank(complex.boundary(k + 1), bounding, i -> true)
        + rank(complex.boundary(k + 1), bounding, early.negate());
  }

  static <T> MonomialMatrix<T> reduceGenerators(MonomialMatrix<T> m) {
    return Cores.wrap(PaperAlgorithms.reduceGenerators(Cores.of(m)));
  }

  public static <T> MonomialMatrix<T> reduce(MonomialMatrix<T> m) {
    return Cores.wrap(PaperAlgorithms.reduce(Cores.of(m)));
  }

  /** dim Hom, from the equations f_b · M(a→b) = N(a→b) · f_a in the entries of all the f_a. */
  static <T> int homDimension(PointwiseModule<T> source, PointwiseModule<T> target) {
    Field<T> field = source.field();
    Map<List<Object>, Integer> unknowns = new HashMap<>();
    for (Degree a : source.support()) {
      for (int e = 0; e < source.dimension(a) * target.dimension(a); e++) {
        unknowns.put(List.of(a, e / source.dimension(a), e % source.dimension(a)), unknowns.size());
      }
    }
    List<List<T>> equations = new ArrayList<>();
    for (Degree a : source.support()) {
      for (int k = 0; k < source.parameters(); k++) {
        Degree b = a.step(k, 1);
        for (int e = 0; e < target.dimension(b) * source.dimension(a); e++) {
          int i = e / source.dimension(a);
          int j = e % source.dimension(a);
          List<T> equation = new ArrayList<>(Collections.nCopies(unknowns.size(), field.zero()));
          for (int l = 0; l < source.dimension(b); l++) {
            equation.set(unknowns.get(List.of(b, i, l)), source.map(a, k).get(l, j));
          }
          for (int l = 0; l < target.dimension(a); l++) {
            equation.set(unknowns.get(List.of(a, l, j)), field.negate(target.map(a, k).get(i, l)));
          }
          equations.add(equation);
        }
      }
    }
    return unknowns.size() - rank(field, equations);
  }
}
