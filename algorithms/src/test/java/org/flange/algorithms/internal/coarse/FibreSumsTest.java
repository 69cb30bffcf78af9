package org.flange.algorithms.internal.coarse;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Invariants;
import org.flange.algorithms.Sampler;
import org.flange.field.internal.running.Limit;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.junit.jupiter.api.Test;

/** Sums over the degrees of one total degree, in three parameters. */
class FibreSumsTest {
  private static final List<BigInteger[]> LATTICE =
      List.of(integers(1, 0), integers(0, 1), integers(-1, -1));

  private static BigInteger[] integers(int... values) {
    return Arrays.stream(values).mapToObj(BigInteger::valueOf).toArray(BigInteger[]::new);
  }

  private static MonomialMatrix<Long> module(long seed, int side, int size) {
    return Flanges.minimize(new Sampler<>(Fields.prime(3), 3, side, seed).presentation(size));
  }

  @Property(seed = "1", tries = 30)
  void aSumIsThatOfTheDimensions(@ForAll long seed, @ForAll @IntRange(max = 8) int total) {
    MonomialMatrix<Long> module = module(seed, 4, 5);
    Invariants<Long> invariants = Invariants.of(module);
    long sum = 0;
    for (int x = 0; x <= total; x++) {
      for (int y = 0; x + y <= total; y++) {
        sum += invariants.dimension(Degree.of(x, y, total - x - y));
      }
    }
    assertThat(new FibreSums(List.of(Cores.of(module)), LATTICE).at(integers(0, 0, total)))
        .containsExactly(Coordinate.of(sum));
  }

  /** The limit on steps must see the work of each branch, and see it only once. */
  @Test
  void theBranchesAreKeptForTheNextClass() {
    var sums = new FibreSums(List.of(Cores.of(module(1, 20, 200))), LATTICE);
    assertThat(
            Stream.generate(
                    () -> Observed.steps(Limit.LATTICE_STEPS, () -> sums.at(integers(0, 0, 30))))
                .limit(2))
        .containsExactly(460_502L, 37_032L);
  }
}
