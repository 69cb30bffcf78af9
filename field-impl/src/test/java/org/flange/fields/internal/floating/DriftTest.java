package org.flange.fields.internal.floating;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.collect.Iterables;
import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.fields.Fields;
import org.junit.jupiter.api.Test;

/** A drift is a derivative, so each operation must follow the rules of calculus. */
class DriftTest {
  private static final Arithmetic<Double> DOUBLES = Arithmetic.of(Fields.doubles());
  private static final List<Function<Estimates<Double>, double[]>> DRIFTS =
      List.of(e -> e.drift, e -> e.secondDrift, e -> e.inputDrift);

  /** The drifts are large, so that the noise which the accumulator adds does not show. */
  private static SparseVector<Double> drifting(Random random, int length) {
    SparseVector<Double> vector = DOUBLES.vector(random.doubles(length, 1, 2).boxed().toList());
    DRIFTS.forEach(
        drift -> Arrays.setAll(drift.apply(estimates(vector)), k -> random.nextDouble(-1e6, 1e6)));
    return vector;
  }

  private static Estimates<Double> estimates(Vector<Double> vector) {
    return (Estimates<Double>) vector.sparse().values();
  }

  private static Vector<Double> pivot(SparseVector<Double> vector) {
    Accumulator<Double> sum = DOUBLES.accumulator(vector.lead() + 1);
    sum.add(vector);
    return sum.takePivot(Accumulator.ALL);
  }

  @Property(seed = "1", tries = 20)
  void anEliminationFollowsTheQuotientRule(@ForAll long seed, @ForAll boolean dense) {
    var random = new Random(seed);
    int last = dense ? 40 : 3;
    Vector<Double> pivot = pivot(drifting(random, last + 1));
    SparseVector<Double> vector = drifting(random, last + 1);
    Accumulator<Double> sum = DOUBLES.accumulator(last + 1);
    sum.add(vector);
    assertThat(sum.lead()).isEqualTo(last);
    assertThat(sum.leadingEntry()).isEqualTo(vector.values().get(last));
    sum.eliminate(pivot);
    Vector<Double> rest = sum.take(Accumulator.ALL);
    assertThat(rest.weight()).isEqualTo(last);

    double[] p = estimates(pivot).values;
    double quotient = estimates(vector).values[last] / p[last];
    for (var drift : DRIFTS) {
      double[] dp = drift.apply(estimates(pivot));
      double[] dv = drift.apply(estimates(vector));
      double dq = (dv[last] - quotient * dp[last]) / p[last];
      for (int i = 0; i < last; i++) {
        assertThat(drift.apply(estimates(rest))[i])
            .isCloseTo(dv[i] - dq * p[i] - quotient * dp[i], within(20.0));
      }
    }
  }

  @Test
  void normalisingDividesTheDriftsToo() {
    SparseVector<Double> vector = drifting(new Random(1), 5);
    double largest = Doubles.max(estimates(vector).values);
    Estimates<Double> scaled = estimates(DOUBLES.normalize(vector));
    for (var part :
        Iterables.concat(DRIFTS, List.<Function<Estimates<Double>, double[]>>of(e -> e.values))) {
      assertThat(part.apply(scaled))
          .containsExactly(
              Arrays.stream(part.apply(estimates(vector))).map(x -> x / largest).toArray());
    }
  }

  @Test
  void theRoundingOfASumIsSampledEvenlyWithinItsLargestTerm() {
    Vector<Double> taken = pivot(DOUBLES.vector(Collections.nCopies(200, 8.0)));
    for (var drift : DRIFTS.subList(0, 2)) {
      assertThat(Doubles.min(drift.apply(estimates(taken)))).isBetween(-8.0, -7.0);
      assertThat(Doubles.max(drift.apply(estimates(taken)))).isBetween(7.0, 8.0);
    }
  }

  /** At the default tolerance, a number of ten digits may have been rounded. */
  @Test
  void onlyALongDecimalDriftsWithTheInput() {
    var scalars = (Estimates<Double>) DOUBLES.scalars(1);
    for (double rounded : new double[] {0.1234567891, 1e-20 / 3, 0x1p52 + 1}) {
      scalars.set(0, rounded);
      assertThat(Math.abs(scalars.inputDrift[0])).isStrictlyBetween(0.0, rounded);
    }
    for (double typed : new double[] {0.123456789, 0x1p52 - 1, 1e30}) {
      scalars.set(0, typed);
      assertThat(scalars.inputDrift[0]).isZero();
    }
  }

  @Test
  void aPivotIsDenseIfItIsLongAndMoreThanHalfFull() {
    SparseVector<Double> ones = DOUBLES.vector(Collections.nCopies(32, 1.0));
    assertThat(pivot(ones.reindex(i -> i + 32)))
        .isNotInstanceOf(SparseVector.class)
        .returns(32, Vector::weight);
    assertThat(pivot(ones.reindex(i -> i + 33))).isInstanceOf(SparseVector.class);
    assertThat(pivot(ones.filter(i -> i > 0))).isInstanceOf(SparseVector.class);
  }
}
