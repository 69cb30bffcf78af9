package org.flange.algorithms.internal.simplicial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Steps;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A poor pivot or a lost pruning changes no answer, but brings the limit on steps nearer. If a
 * search becomes better, its figure here is to be lowered.
 */
class EffortTest {
  private static final Arithmetic<Long> BITS = Arithmetic.of(Fields.prime(2));

  private static long steps(String search, LiteralComplex complex) {
    return Observed.steps(
        Limit.LINKS,
        () -> {
          switch (search) {
            case "links" -> Links.of(complex.polarised(), BITS);
            case "splitting" -> VertexSplitting.of(complex.polarised(), BITS);
            default ->
                new IndependenceComplex<>(complex.vertices(), BITS, new Steps(Limit.LINKS))
                    .homology(
                        NonFaces.of(complex.vertices(), complex.nonFaces()).factors().get(0), 4);
          }
        });
  }

  @ParameterizedTest
  @CsvSource({
    "links, 17, 35, 2, 16450",
    "links, 13, 40, 3, 45200",
    "splitting, 30, 70, 2, 132900",
    "splitting, 13, 40, 3, 21200",
    "homology, 40, 200, 2, 19500",
    "homology, 20, 130, 3, 16500",
    "homology, 70, 1700, 2, 742000"
  })
  void aSearchTakesAboutItsKnownSteps(
      String search, int vertices, int count, int largest, long steps) {
    assertThat(steps(search, LiteralComplex.random(new Random(1), vertices, count, largest)))
        .isCloseTo(steps, withinPercentage(3));
  }
}
