package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Sampler;
import org.flange.persistence.Landscape;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;

class TentsTest {
  /** The coordinates are few, so that many heights are equal, and halves are exact in doubles. */
  @Property(seed = "1", tries = 150)
  void theLandscapesAreTheExactOnes(@ForAll long seed) {
    Sampler<?> some = Sampler.of(seed);
    int n = Math.min(3, some.n);
    var sampler = new Sampler<>(some.field, n, 7, seed);
    MonomialMatrix<?> module = sampler.matrix(9, Grading.REAL, true, true);
    Landscape exact =
        Landscape.of(
            module,
            Degree.of(n, k -> Coordinate.parse("1.5")),
            Degree.of(n, k -> Coordinate.of(5)),
            Degree.of(n, k -> Coordinate.parse("1.5")),
            4);
    var tents = new Tents<>(Cores.of(module));
    for (int at = 0; at < exact.degrees().size(); at++) {
      int place = at;
      double[] point =
          exact.degrees().get(at).coordinates().stream()
              .mapToDouble(Coordinate::doubleValue)
              .toArray();
      assertThat(tents.at(point, 4))
          .containsExactly(
              IntStream.rangeClosed(1, 4)
                  .mapToDouble(k -> exact.values(k).get(place).doubleValue())
                  .toArray());
    }
  }
}
