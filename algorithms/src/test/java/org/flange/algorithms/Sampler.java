package org.flange.algorithms;

import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.SimplicialComplex;
import org.flange.presentation.io.DegreePair;

/**
 * Small random modules over every field, on so few degrees that ties, zero rows and empty matrices
 * abound.
 */
public final class Sampler<T> {
  public static final List<Field<?>> FIELDS =
      Stream.concat(
              Stream.of(
                      "Q",
                      "2",
                      "3",
                      "32003",
                      "2147483647",
                      "9223372036854775783",
                      "double",
                      "GF(4)",
                      "Q[a]/(a^2-2)",
                      "GF(3)(a)",
                      "GF(9)",
                      "GF(32003^2)",
                      "18446744073709551629")
                  .map(Fields::named),
              Stream.of(
                  Fields.adapt(org.apache.commons.numbers.field.BigFractionField.get(), "adapted")))
          .toList();

  public final Field<T> field;
  public final Random random;
  public final int n;
  private final int side;

  public Sampler(Field<T> field, int n, int side, long seed) {
    this.field = field;
    this.n = n;
    this.side = side;
    random = new Random(seed);
  }

  /** Any field, 1 to 4 parameters. */
  public static Sampler<?> of(long seed) {
    var random = new SplittableRandom(seed);
    return new Sampler<>(
        FIELDS.get(random.nextInt(FIELDS.size())),
        1 + random.nextInt(4),
        2 + random.nextInt(3),
        random.nextLong());
  }

  public T element() {
    T integer = field.of(random.nextInt(5) - 2);
    return random.nextInt(4) == 0
        ? field.add(integer, field.symbol("a").orElse(field.zero()))
        : integer;
  }

  public Degree degree() {
    return Degree.of(n, k -> Coordinate.of(random.nextInt(side)));
  }

  public Degree above(Degree degree) {
    return degree.add(Degree.of(n, k -> Coordinate.of(random.nextInt(2))));
  }

  public DegreePair pair() {
    Degree to = above(degree().join(degree()));
    return new DegreePair(random.nextInt(3) == 0 ? to : to.meet(above(degree())), to);
  }

  private Degree sometimes(Coordinate infinite, Degree degree, boolean allowed) {
    return Degree.of(n, k -> allowed && random.nextInt(6) == 0 ? infinite : degree.get(k));
  }

  /** Finitely supported, in the integer grading. */
  public MonomialMatrix<T> finite(int size) {
    return matrix(size, Grading.INTEGER, false, false);
  }

  private Grading grading() {
    return random.nextBoolean() ? Grading.REAL : Grading.INTEGER;
  }

  public MonomialMatrix<T> finitelyGenerated(int size) {
    return matrix(size, grading(), false, true);
  }

  public MonomialMatrix<T> any(int size) {
    return matrix(size, grading(), true, true);
  }

  public MonomialMatrix<T> matrix(int size, Grading grading, boolean flat, boolean immortal) {
    return matrix(size, size, grading, flat, immortal);
  }

  public MonomialMatrix<T> matrix(
      int size, int height, Grading grading, boolean flat, boolean immortal) {
    var builder = MonomialMatrix.over(field, n, grading);
    List<Degree> generators =
        Stream.generate(
                () -> sometimes(Coordinate.NEGATIVE_INFINITY, degree().meet(degree()), flat))
            .limit(random.nextInt(size + 1))
            .toList();
    generators.forEach(builder::generator);
    double density = 0.3 + random.nextDouble();
    for (int i = random.nextInt(height + 1); i > 0; i--) {
      Degree cogenerator =
          sometimes(
              Coordinate.INFINITY,
              degree()
                  .join(degree())
                  .add(Degree.of(n, k -> Coordinate.of(grading.equals(Grading.REAL) ? 1 : 0))),
              immortal);
      builder.cogenerator(
          cogenerator,
          generators.stream()
              .map(
                  g ->
                      Literal.isPresent(cogenerator, g, grading) && random.nextDouble() < density
                          ? element()
                          : field.zero())
              .toList());
    }
    return builder.build();
  }

  public FreePresentation<T> presentation(int size) {
    var builder = FreePresentation.over(field, n);
    List<Degree> generators =
        Stream.generate(() -> degree().meet(degree())).limit(1 + random.nextInt(size)).toList();
    generators.forEach(builder::generator);
    for (int j = random.nextInt(2 * size); j > 0; j--) {
      Degree degree = above(degree());
      Map<Integer, T> entries = new HashMap<>();
      IntStream.range(0, generators.size())
          .filter(i -> generators.get(i).isAtMost(degree) && random.nextBoolean())
          .forEach(i -> entries.put(i, element()));
      builder.relation(degree, entries);
    }
    return builder.build();
  }

  /** Few generators, and many relations near one total degree, so that most of them are needed. */
  public FreePresentation<T> thin(int rank, int relations) {
    var builder = FreePresentation.over(field, n);
    List<Degree> generators =
        Stream.generate(() -> Degree.of(random.longs(n, -1, 1 + random.nextInt(2)).toArray()))
            .limit(rank)
            .toList();
    generators.forEach(builder::generator);
    for (int r = 0; r < relations; r++) {
      long[] exponents = new long[n];
      random.ints(2L * side + random.nextInt(2), 0, n).forEach(k -> exponents[k]++);
      Degree degree = Degree.of(exponents);
      builder.relation(
          degree,
          generators.stream()
              .map(g -> g.isAtMost(degree) && random.nextBoolean() ? element() : field.zero())
              .toList());
    }
    return builder.build();
  }

  /** Part of the 3-skeleton of a simplex; a third of the cells are multi-critical. */
  public Map<List<Integer>, List<Degree>> simplices(int vertices) {
    Map<List<Integer>, List<Degree>> simplices = new LinkedHashMap<>();
    for (int mask = 1; mask < 1 << vertices; mask++) {
      List<Integer> simplex = BitSet.valueOf(new long[] {mask}).stream().boxed().toList();
      List<List<Integer>> faces =
          simplex.stream()
              .map(v -> simplex.stream().filter(w -> !w.equals(v)).toList())
              .filter(face -> !face.isEmpty())
              .toList();
      if (simplex.size() <= 4 && simplices.keySet().containsAll(faces) && random.nextInt(12) > 0) {
        simplices.put(
            simplex,
            Stream.generate(
                    () ->
                        faces.stream()
                            .map(simplices::get)
                            .map(births -> births.get(random.nextInt(births.size())))
                            .reduce(degree().meet(degree()), Degree::join))
                .map(birth -> random.nextInt(4) == 0 ? above(birth) : birth)
                .limit(random.nextInt(3) == 0 ? 3 : 1)
                .toList());
      }
    }
    return simplices;
  }

  public ChainComplex<T> complex(
      Map<List<Integer>, List<Degree>> simplices, UnaryOperator<Degree> relabel) {
    var complex = SimplicialComplex.filtered(n);
    simplices.forEach(
        (vertices, births) ->
            complex.simplex(births.stream().map(relabel).toList(), Ints.toArray(vertices)));
    return complex.chains(field);
  }

  static List<Degree> sorted(List<Degree> degrees) {
    return degrees.stream().sorted(Degree.LEXICOGRAPHIC).toList();
  }

  public static List<List<Degree>> degrees(MonomialMatrix<?> matrix) {
    return List.of(sorted(matrix.generators()), sorted(matrix.cogenerators()));
  }
}
