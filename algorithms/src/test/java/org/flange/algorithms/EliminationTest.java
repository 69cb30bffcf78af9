package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.math.LongMath;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EliminationTest {
  private static final Field<BigFraction> Q = Fields.rationals();

  @Property(seed = "1", tries = 400)
  void coefficientsRebuildTheVector(@ForAll long seed) {
    incremental(Sampler.of(seed));
  }

  private static <T> void incremental(Sampler<T> sampler) {
    Field<T> field = sampler.field;
    int length = sampler.random.nextInt(6);
    var elimination = GaussianElimination.over(field, length);
    List<List<T>> added = new ArrayList<>();
    for (int round = 0; round < 8; round++) {
      List<T> vector = Stream.generate(sampler::element).limit(length).toList();
      Optional<List<T>> coefficients = elimination.coefficients(vector);
      coefficients.ifPresent(
          found ->
              IntStream.range(0, length)
                  .forEach(
                      i ->
                          assertThat(
                                  Literal.isZero(
                                      field,
                                      IntStream.range(0, added.size())
                                          .mapToObj(
                                              k ->
                                                  field.multiply(found.get(k), added.get(k).get(i)))
                                          .reduce(field.negate(vector.get(i)), field::add)))
                              .isTrue()));
      assertThat(elimination.contains(vector))
          .isEqualTo(coefficients.isPresent())
          .isNotEqualTo(elimination.add(vector));
      added.add(vector);
      assertThat(elimination.rank()).isEqualTo(Literal.rank(field, added));
    }
  }

  /**
   * The same arithmetic with nothing but the scalar operations, and so with none of the fast paths.
   */
  private record Plain<T>(Field<T> field) implements Field<T> {
    @Override
    public T zero() {
      return field.zero();
    }

    @Override
    public T one() {
      return field.one();
    }

    @Override
    public T add(T a, T b) {
      return field.add(a, b);
    }

    @Override
    public T negate(T a) {
      return field.negate(a);
    }

    @Override
    public T multiply(T a, T b) {
      return field.multiply(a, b);
    }

    @Override
    public T invert(T a) {
      return field.invert(a);
    }
  }

  @ParameterizedTest
  @ValueSource(
      longs = {
        2,
        3,
        32003,
        8388593,
        8388617,
        2147483647,
        4294967291L,
        4294967311L,
        9223372036854775783L
      })
  void blockedKernelsMatchTheGenericOne(long p) {
    Field<Long> field = Fields.prime(p);
    var random = new Random(p);
    for (int inner : new int[] {20, 70, 200}) {
      Matrix<Long> left =
          Matrix.of(field, 140, inner, (i, j) -> i % 9 == 0 ? 0 : random.nextLong(p));
      Matrix<Long> product =
          left.multiply(
              Matrix.of(field, inner, 150, (i, j) -> j % 7 == 0 ? p - 1 : random.nextLong(p)));
      assertThat(GaussianElimination.rank(product)).isEqualTo(Literal.rank(product));
      MonomialMatrix<Long> m = inOneDegree(product);
      MonomialMatrix<Long> plain = m.withField(new Plain<>(field), x -> x);
      assertThat(Flanges.minimize(m)).isEqualTo(Flanges.minimize(plain).withField(field, x -> x));
      assertThat(Resolutions.kernel(m).matrix())
          .isEqualTo(Resolutions.kernel(plain).withField(field, x -> x).matrix());
    }
  }

  @ParameterizedTest
  @CsvSource({"32003,1100,1100", "2,1100,70000"})
  void blocksLargeEnoughForThreadsKeepTheirRank(long p, int rows, int columns) {
    var random = new SplittableRandom(1);
    // Every row is there twice, so the rank is known and most of the work must cancel.
    long[] half = random.longs(rows / 2).toArray();
    Matrix<Long> matrix =
        Matrix.of(
            Fields.prime(p),
            rows,
            columns,
            (i, j) -> Math.floorMod(new SplittableRandom(half[i / 2] + j).nextLong(), p));
    assertThat(
            Computation.create().withThreads(2).run(() -> GaussianElimination.rank(matrix)).value())
        .isEqualTo(rows / 2);
  }

  static <T> MonomialMatrix<T> inOneDegree(Matrix<T> matrix) {
    var builder = MonomialMatrix.over(matrix.field(), 1);
    IntStream.range(0, matrix.columns()).forEach(j -> builder.generator(0));
    IntStream.range(0, matrix.rows())
        .forEach(i -> builder.cogenerator(Degree.of(0), matrix.transpose().column(i)));
    return builder.build();
  }

  static Matrix<BigFraction> hilbert(int size) {
    return Matrix.of(Q, size, size, (i, j) -> BigFraction.of(1, i + j + 1));
  }

  private static void assertRank(Matrix<BigFraction> matrix, int rank) {
    assertThat(GaussianElimination.rank(matrix)).isEqualTo(rank);
    assertThat(Flanges.minimize(inOneDegree(matrix)).generators()).hasSize(rank);
    var incremental = GaussianElimination.over(Q, matrix.rows());
    IntStream.range(0, matrix.columns()).forEach(j -> incremental.add(matrix.column(j)));
    assertThat(incremental.rank()).isEqualTo(rank);
  }

  @Test
  void rationalsAreRightOnHilbertForty() {
    assertRank(hilbert(40), 40);
  }

  @Test
  void rationalsAreRightOnAThousandDigits() {
    var random = new Random(1);
    Matrix<BigFraction> left =
        Matrix.of(Q, 17, 4, (i, j) -> BigFraction.of(new BigInteger(3_330, random)));
    Matrix<BigFraction> product =
        left.multiply(Matrix.of(Q, 4, 17, (i, j) -> Q.of(random.nextInt(99) - 49)));
    assertRank(product, 4);
    assertRank(Matrix.of(Q, 17, 17, (i, j) -> product.get(i, j).add(i + j == 0 ? 1 : 0)), 5);
  }

  @Test
  void rationalsAreRightWhenTheFirstPrimesAllDivideAMinor() {
    BigInteger product =
        LongStream.of(1 << 23, 1L << 31, 1L << 62)
            .flatMap(top -> LongStream.iterate(top, p -> p - 1).filter(LongMath::isPrime).limit(40))
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ONE, BigInteger::multiply);
    assertRank(
        Matrix.of(
            Q,
            20,
            20,
            (i, j) ->
                Q.of((i + 1L) * (j + 2)).add(i.equals(j) && i < 3 ? product : BigInteger.ZERO)),
        4);
  }
}
