package org.flange.presentation.internal.ideals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

/** Each limit on ideals, one step inside it and one step past it. */
class RefusalsTest {
  @Test
  void distinctPointsStopAtTheLimitOnGenerators() {
    var points = new DistinctPoints(1);
    IntStream.range(0, 2_000_000).forEach(k -> points.add(new int[] {k}));
    points.add(new int[] {1_999_999});
    assertThat(points.points().size()).isEqualTo(2_000_000);
    assertThatThrownBy(() -> points.add(new int[] {-1})).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aPolarisationHasAtMostAThousandVariables() {
    assertThat(new Polarisation(List.of(), Degree.of(600, 400)).names((k, j) -> "x")).hasSize(1000);
    assertThatThrownBy(() -> new Polarisation(List.of(), Degree.of(600, 401)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void aDualNeedsAMonomialThatEveryGeneratorDivides() {
    List<Degree> ideal = List.of(Degree.of(2, 0), Degree.of(0, 3));
    assertThat(Irreducibles.dual(ideal, Degree.of(2, 3))).containsExactly(Degree.of(1, 1));
    assertThatThrownBy(() -> Irreducibles.dual(ideal, Degree.of(2, 2)))
        .hasMessageContaining("must divide");
  }

  @Test
  void aProductOfTooManyExponentsIsRefusedBeforeItsTable() {
    Generators stairs =
        Generators.of(2, LongStream.range(0, 3000).mapToObj(k -> Degree.of(k, 3000 - k)).toList());
    assertThatThrownBy(() -> stairs.product(stairs)).isInstanceOf(LimitExceededException.class);
  }

  private static Generators stairs(int count) {
    return Generators.of(
        2, LongStream.range(0, count).mapToObj(k -> Degree.of(k, count - 1 - k)).toList());
  }

  @Test
  void anOperationOnTooManyPairsIsRefusedAtOnce() {
    Generators large = stairs(32_000);
    Observed.assertRefusedAtOnce(Limit.IDEAL_STEPS, () -> large.product(large));
    Generators medium = stairs(10_001);
    Observed.assertRefusedAtOnce(Limit.IDEAL_STEPS, () -> medium.quotient(medium));
    Generators small = stairs(2_800);
    Observed.assertCancellable(() -> stairs(2).product(small));
  }

  /** The k-th power of (x, y) takes 4 · (k + 1 choose 2) steps. */
  @Test
  void aHighPowerIsRefusedAtOnce() {
    Generators maximal = stairs(2);
    Observed.assertCancellable(() -> maximal.power(BigInteger.valueOf(31_622)));
    Observed.assertRefusedAtOnce(
        Limit.IDEAL_STEPS, () -> maximal.power(BigInteger.valueOf(31_623)));
    Observed.assertRefusedAtOnce(
        Limit.IDEAL_GENERATORS, () -> maximal.power(BigInteger.TEN.pow(10)));
    Generators principal = Generators.of(1, List.of(Degree.of(1L << 40)));
    assertThat(principal.power(BigInteger.ONE.shiftLeft(333_000)).exponents()).hasSize(1);
    Observed.assertRefused(Limit.DIGITS, () -> principal.power(BigInteger.ONE.shiftLeft(333_310)));
  }

  @Test
  void aHighSymbolicPowerIsRefusedUnlessItsPrimesArePrincipal() {
    assertThat(SymbolicPower.of(2, List.of(Degree.of(1, 1)), 5_000_000))
        .containsExactly(Degree.of(5_000_000, 5_000_000));
    List<Degree> plane = List.of(Degree.of(1, 0, 0), Degree.of(0, 1, 0), Degree.of(0, 0, 1));
    Observed.assertRefusedAtOnce(Limit.IDEAL_GENERATORS, () -> SymbolicPower.of(3, plane, 1_999));
    Observed.assertRefusedAtOnce(
        Limit.IDEAL_GENERATORS, () -> SymbolicPower.of(3, plane, Integer.MAX_VALUE));
    List<Degree> twoLines =
        List.of(
            Degree.of(1, 0, 1, 0),
            Degree.of(1, 0, 0, 1),
            Degree.of(0, 1, 1, 0),
            Degree.of(0, 1, 0, 1));
    Observed.assertRefused(Limit.IDEAL_STEPS, () -> SymbolicPower.of(4, twoLines, 40_000));
  }

  @Test
  void aFreeModuleWithTooManyCornersIsRefused() {
    Generators ideal = stairs(101);
    SparseMatrix<Long> columns = SparseMatrix.identity(Arithmetic.of(Fields.prime(2)), 25_001);
    List<Degree> basis = Collections.nCopies(25_001, Degree.of(0, 0));
    Observed.assertRefused(
        Limit.RESOLUTION,
        () -> QuotientFree.flange(ideal.grid(), basis, ideal.exponents(), basis, columns));
  }
}
