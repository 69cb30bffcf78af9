package org.flange.fields.internal.modular;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.field.internal.running.RouteLog;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.GenericArithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.field.testing.Eliminations;
import org.flange.field.testing.UserFields;
import org.flange.fields.Fields;
import org.flange.fields.internal.routes.FieldRoute;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The routes at places, against elimination with the scalar operations, over each kind of field.
 */
class PlacesTest {
  private static final List<String> FIELDS =
      List.of(
          "Q[a]/(a^2-2)",
          "Q[a]/(a^3-a/2-1/3)",
          "Q[b]/(b^2-2)[a]/(a^2-3)",
          "Q(a)",
          "GF(2)(a)",
          "GF(3)(a)",
          "GF(32003)(a)",
          "GF(2)[b]/(b^2+b+1)(a)",
          "GF(2)[b]/(b^15+b+1)(a)",
          "Q[b]/(b^2+1)(a)",
          "Q(b)(a)",
          "GF(101)(b)(a)",
          "Q(b)[a]/(a^2-b)",
          "GF(2)(b)[a]/(a^2-b)",
          "GF(3)(b)[a]/(a^2+1)");

  static List<String> fields() {
    return FIELDS;
  }

  private static <T> Reducible<T> arithmetic(Field<T> field) {
    return (Reducible<T>) Arithmetic.of(field);
  }

  /** Four columns of rank two or three, of which some have denominators. */
  private static <T> List<SparseVector<T>> lowRank(Field<T> field, Random random) {
    String other = field.symbol("b").isPresent() ? "b" : "1";
    Supplier<T> entry =
        () ->
            field.parse(
                (random.nextInt(5) - 2)
                    + "*a+"
                    + random.nextInt(2)
                    + "*"
                    + other
                    + "+"
                    + random.nextInt(3));
    List<List<T>> basis =
        Stream.generate(() -> Stream.generate(entry).limit(3).toList()).limit(2).toList();
    List<SparseVector<T>> columns = new ArrayList<>();
    for (int j = 0; j < 4; j++) {
      T x = entry.get();
      T y = random.nextInt(3) == 0 ? field.parse("1/(a+3)") : entry.get();
      T moved = random.nextInt(6) == 0 ? field.one() : field.zero();
      columns.add(
          Arithmetic.of(field)
              .vector(
                  new int[] {0, 1, 2},
                  i ->
                      field.add(
                          field.add(
                              field.multiply(x, basis.get(0).get(i)),
                              field.multiply(y, basis.get(1).get(i))),
                          i == 0 ? moved : field.zero())));
    }
    return columns;
  }

  private static <T> void checkRanks(Field<T> field, List<SparseVector<T>> columns) {
    var problem = new Eliminations.Independent();
    assertThat(ModularRanks.solve(arithmetic(field), problem, columns, Shortcuts.rows(columns)))
        .contains(problem.solve(new GenericArithmetic<>(field), columns));
  }

  /** Zero columns raise the number of places that a method may use before it gives up. */
  private static <T> void checkVectors(Field<T> field, List<SparseVector<T>> given) {
    var problem = new Eliminations.Relations();
    var plain = new GenericArithmetic<>(field);
    List<SparseVector<T>> columns =
        Stream.concat(given.stream(), Stream.generate(plain::zero).limit(4)).toList();
    Arithmetic.Answer<T> expected = problem.solve(plain, columns);
    Arithmetic.Answer<T> found = arithmetic(field).lift(problem, columns).orElseThrow();
    assertThat(found.shape()).isEqualTo(expected.shape());
    assertThat(found.vectors().stream().map(plain::normalize).map(Eliminations::entries))
        .containsExactlyElementsOf(
            expected.vectors().stream().map(plain::normalize).map(Eliminations::entries).toList());
  }

  private static <T> List<SparseVector<T>> columns(Field<T> field, String... texts) {
    return Stream.of(texts)
        .map(
            column ->
                Arithmetic.of(field)
                    .vector(Splitter.on(' ').splitToStream(column).map(field::parse).toList()))
        .toList();
  }

  @ParameterizedTest
  @MethodSource("fields")
  void ranksAndRelationsAreThoseOfTheScalars(String name) {
    Field<Object> field = Fields.dynamic(name);
    for (int seed = 0; seed < 4; seed++) {
      List<SparseVector<Object>> columns = lowRank(field, new Random(seed));
      checkRanks(field, columns);
      checkVectors(field, columns);
    }
  }

  /**
   * The element vanishes at the first so many places, which a bound on its size alone would trust.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 6})
  void anIntegerOfANumberFieldMayVanishAtMoreRootsThanItsSizeSuggests(int count) {
    Field<Object> field = Fields.dynamic("Q[a]/(a^2-2)");
    Place.Sequence places = arithmetic(field).places(columns(field, "a"));
    Map<BigInteger, BigInteger> roots = new LinkedHashMap<>();
    while (roots.size() < count) {
      Place<?> place = places.next().orElseThrow();
      roots.putIfAbsent(
          place.arithmetic().field().order().orElseThrow(),
          BigInteger.valueOf((Long) place.image().apply(0).sparse().values().get(0)));
    }
    BigInteger modulus = roots.keySet().stream().reduce(BigInteger.ONE, BigInteger::multiply);
    BigInteger root =
        roots.entrySet().stream()
            .map(
                at ->
                    modulus
                        .divide(at.getKey())
                        .multiply(modulus.divide(at.getKey()).modInverse(at.getKey()))
                        .multiply(at.getValue()))
            .reduce(BigInteger.ZERO, BigInteger::add)
            .mod(modulus);
    // Euclid's algorithm finds x ≡ y · root with both near the square root of the modulus.
    BigInteger[] before = {modulus, BigInteger.ZERO};
    BigInteger[] pair = {root, BigInteger.ONE};
    while (pair[0].pow(2).compareTo(modulus) > 0) {
      BigInteger quotient = before[0].divide(pair[0]);
      BigInteger[] next = {before[0].mod(pair[0]), before[1].subtract(quotient.multiply(pair[1]))};
      before = pair;
      pair = next;
    }
    String element = pair[0] + "-(" + pair[1] + ")*a";
    checkRanks(field, columns(field, element));
    checkVectors(field, columns(field, "1 " + element, "1 0", "a 1"));
  }

  @Test
  void theHeightOfAColumnBoundsTheNormOfItsEntries() {
    Field<Object> field = Fields.dynamic("Q[a]/(a^2-2)");
    double bits = Math.log(2889 * 2889 - 2) / Math.log(2);
    assertThat(arithmetic(field).height(columns(field, "a-2889").get(0)))
        .isBetween(bits, bits + 0.1);
  }

  /**
   * The determinant has the greatest degree that the columns allow, and the first values are its
   * roots.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Q(a)", "GF(32003)(a)", "GF(2)(a)", "GF(131)(a)"})
  void aDeterminantThatVanishesAtTheFirstValuesIsNotZero(String name) {
    Field<Object> field = Fields.dynamic(name);
    Place.Sequence places = arithmetic(field).places(columns(field, "a"));
    List<String> factors =
        Stream.generate(() -> "(" + vanishingAt(places.next().orElseThrow()) + ")")
            .limit(4)
            .toList();
    assertThat(factors).doesNotHaveDuplicates();
    for (int count = 1; count < factors.size(); count++) {
      String product = String.join("*", factors.subList(0, count));
      checkRanks(field, columns(field, product));
      checkRanks(field, columns(field, product + " 1", "0 " + factors.get(count)));
      checkRanks(
          field,
          columns(field, "1/(" + product + ") 1", "1 " + product + "+" + factors.get(count)));
      checkVectors(field, columns(field, "1", "1+" + product));
      checkVectors(field, columns(field, product + " 1", "0 1", "1 a"));
      checkVectors(field, columns(field, "1 1", "1 1+" + product, "0 1/(" + product + ")"));
    }
  }

  /**
   * Modulo the first primes the two entries are equal, and that gives a short answer which is
   * false. The second matrix has a short answer that is true, and no bound on sizes can prove it so
   * early.
   */
  @ParameterizedTest
  @ValueSource(strings = {"Q(a)", "Q[a]/(a^2-2)"})
  void aShortAnswerForLongEntriesIsMultipliedOut(String name) {
    Field<Object> field = Fields.dynamic(name);
    Field<BigFraction> rationals = Fields.rationals();
    Place.Sequence places = arithmetic(rationals).places(columns(rationals, "1"));
    BigInteger hidden =
        Stream.generate(
                () -> places.next().orElseThrow().arithmetic().field().order().orElseThrow())
            .limit(12)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    checkVectors(field, columns(field, "a", "a+" + hidden));
    checkVectors(field, columns(field, "a+1+" + hidden, "a^2+a+a*" + hidden));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Q(a)", "GF(32003)(a)"})
  void anAnswerThatTheProblemRejectsIsNeverLifted(String name) {
    Field<Object> field = Fields.dynamic(name);
    var relations = new Eliminations.Relations();
    var problem =
        new Arithmetic.VectorProblem() {
          @Override
          public <S> Arithmetic.Answer<S> solve(
              Arithmetic<S> arithmetic, List<? extends Vector<S>> columns) {
            return relations.solve(arithmetic, columns);
          }

          @Override
          public boolean allows(Arithmetic.Answer<?> modular) {
            return false;
          }

          @Override
          public <S> boolean vanish(
              Arithmetic.Answer<S> lifted,
              Arithmetic<S> arithmetic,
              List<? extends Vector<S>> columns) {
            return relations.vanish(lifted, arithmetic, columns);
          }
        };
    assertThat(arithmetic(field).lift(problem, columns(field, "a", "a+1"))).isEmpty();
  }

  @Test
  void theHeightOfAColumnIsTheDegreeOfItsNumerators() {
    Field<Object> field = Fields.dynamic("Q(a)");
    assertThat(
            columns(field, "a^3/(a+1) 1/(a^2+1)", "1/a 1/a", "a^2 1").stream()
                .map(arithmetic(field)::height))
        .containsExactly(5.0, 0.0, 2.0);
  }

  private static <S> String vanishingAt(Place<S> place) {
    Field<S> residues = place.arithmetic().field();
    return place.weight() == 1
        ? "a-(" + residues.format(place.image().apply(0).sparse().values().get(0)) + ")"
        : residues.name().replaceFirst(".*]/", "");
  }

  @Test
  void theValuesOfASmallFieldOfUnknownOrderRunOut() {
    Field<Object> field = Fields.dynamic("Q(a)");
    var overUsers = Fields.rationalFunctions(new UserFields.Zp(11), "a");
    assertThat(
            ModularRanks.solve(
                arithmetic(overUsers),
                new Eliminations.Independent(),
                columns(overUsers, "a^9", "a"),
                1))
        .isEmpty();
    checkRanks(overUsers, columns(overUsers, "a 1", "a+1 1"));
    checkRanks(field, columns(field, "a^9", "a"));
  }

  @Test
  void aSparseMatrixStaysInFractionsUnlessItsDegreesGrow() {
    Field<Object> field = Fields.dynamic("GF(32003)(a)");
    Arithmetic<Object> arithmetic = Arithmetic.of(field);
    for (int band : new int[] {1, 8}) {
      var random = new Random(band);
      List<SparseVector<Object>> columns =
          IntStream.range(0, 40)
              .mapToObj(
                  j ->
                      arithmetic.vector(
                          random.ints(0, 37).distinct().limit(band).sorted().toArray(),
                          k -> field.parse(random.nextInt(99) + "+a")))
              .toList();
      RouteLog log = RouteLog.create();
      assertThat(log.call(() -> arithmetic.solve(new Eliminations.Relations(), columns)).shape())
          .isEqualTo(
              new Eliminations.Relations().solve(new GenericArithmetic<>(field), columns).shape());
      assertThat(log.uses().containsKey(FieldRoute.INTERPOLATED_VECTORS)).isEqualTo(band > 1);
    }
  }

  /** The rank is 1, so the minors that vouch for it have two columns of 500 bits. */
  @Test
  void noMorePrimesAreTakenThanTheMinorsCallFor() {
    Field<BigFraction> field = Fields.rationals();
    var independent = new Eliminations.Independent();
    Set<BigInteger> primes = Collections.synchronizedSet(new HashSet<>());
    var problem =
        new Arithmetic.RankProblem() {
          @Override
          public <S> BitSet solve(Arithmetic<S> arithmetic, List<? extends Vector<S>> columns) {
            primes.add(arithmetic.field().order().orElseThrow());
            return independent.solve(arithmetic, columns);
          }
        };
    String column = "2^499 2^499";
    assertThat(
            ModularRanks.solve(
                arithmetic(field),
                problem,
                columns(field, column, column, column, column, column),
                2))
        .hasValueSatisfying(answer -> assertThat(answer.cardinality()).isOne());
    assertThat(primes.stream().reduce(BigInteger.ONE, BigInteger::multiply).bitLength())
        .isBetween(1_000, 1_064);
  }
}
