package org.flange.presentation.internal.lattices;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.testing.Observed;
import org.junit.jupiter.api.Test;

class IntegerMapTest {
  @Property(seed = "1", tries = 200)
  void theKernelAndTheImageAreWholeLattices(@ForAll long seed) {
    var random = new Random(seed);
    int width = 1 + random.nextInt(4);
    int height = 1 + random.nextInt(3);
    var map =
        new IntegerMap(
            Stream.generate(() -> LatticePointsTest.vector(random.longs(width, -4, 5).toArray()))
                .limit(height)
                .toList(),
            width);
    var kernel = new IntegerMap(map.kernel(), width - map.rank());
    var image = new IntegerMap(map.image(), map.rank());
    assertThat(kernel.rank()).isEqualTo(width - map.rank());
    assertThat(image.rank()).isEqualTo(map.rank());
    for (int round = 0; round < 10; round++) {
      BigInteger[] x = LatticePointsTest.vector(random.longs(width, -3, 4).toArray());
      BigInteger[] found = map.preimage(map.apply(x)).orElseThrow();
      assertThat(map.apply(found)).isEqualTo(map.apply(x));
      Arrays.setAll(found, k -> found[k].subtract(x[k]));
      assertThat(kernel.preimage(found)).isPresent();
      BigInteger[] y = LatticePointsTest.vector(random.longs(height, -3, 4).toArray());
      assertThat(map.preimage(y).isPresent()).isEqualTo(image.preimage(y).isPresent());
      map.preimage(y).ifPresent(own -> assertThat(map.apply(own)).isEqualTo(y));
    }
  }

  @Test
  void theBasisOfTheKernelIsShort() {
    var map =
        new IntegerMap(List.<BigInteger[]>of(LatticePointsTest.vector(1009, 1013, 1019, 1021)), 4);
    assertThat(
            IntegerMap.transposed(map.kernel(), 3).stream()
                .map(vector -> IntegerMap.dot(vector, vector).intValueExact())
                .sorted()
                .limit(2))
        .allMatch(square -> square < 40);
  }

  @Test
  void theEliminationCanBeCancelled() {
    List<BigInteger[]> rows = List.<BigInteger[]>of(LatticePointsTest.vector(2, 3));
    Observed.assertCancellable(() -> new IntegerMap(rows, 2));
  }
}
