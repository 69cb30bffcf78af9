package org.flange.algorithms.internal.exceptional;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Isomorphism;
import org.flange.algorithms.Resolutions;
import org.flange.algorithms.Sampler;
import org.flange.fields.Fields;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.junit.jupiter.api.Test;

class ShuffleTest {
  @Property(seed = "1", tries = 25)
  void eachFormKeepsItsModule(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(5), 2, 4, seed);
    for (GradedModule<Long> module :
        List.of(
            sampler.any(6),
            Flanges.pointwise(sampler.finite(6)),
            sampler.presentation(5),
            Resolutions.free(sampler.presentation(5)),
            sampler.complex(sampler.simplices(5), degree -> degree).homology(1))) {
      assertThat(Isomorphism.between(module, new Shuffle(seed).of(module)).verdict())
          .isEqualTo(Isomorphism.Verdict.YES);
    }
  }

  @Test
  void eachSeedHasAnOrderOfItsOwn() {
    var builder = FreePresentation.over(Fields.prime(5), 1);
    IntStream.range(0, 12).forEach(builder::generator);
    assertThat(
            LongStream.range(0, 3)
                .mapToObj(seed -> (FreePresentation<Long>) new Shuffle(seed).of(builder.build())))
        .map(FreePresentation::generators)
        .doesNotHaveDuplicates();
  }
}
