package org.flange.algorithms.internal.invariants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Literal;
import org.flange.algorithms.Sampler;
import org.flange.fields.Fields;
import org.flange.presentation.Cores;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.DegreePair;

class RestrictionTest {
  @Property(seed = "1", tries = 100)
  void aPlaneHasTheRanksOfItsDegrees(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 3, 4, seed);
    MonomialMatrix<Long> module = sampler.any(9);
    Degree through = sampler.degree();
    MonomialMatrix<Long> plane =
        Cores.wrap(Restriction.toPlane(Cores.of(module), through, new int[] {2, 0}));
    assertThat(Literal.reduce(plane)).isEqualTo(plane);
    UnaryOperator<Degree> inSpace = x -> Degree.of(List.of(x.get(0), through.get(1), x.get(2)));
    UnaryOperator<Degree> inPlane = x -> Degree.of(List.of(x.get(2), x.get(0)));
    for (int k = 0; k < 10; k++) {
      DegreePair pair = sampler.pair();
      assertThat(Literal.rank(plane, inPlane.apply(pair.from()), inPlane.apply(pair.to())))
          .isEqualTo(Literal.rank(module, inSpace.apply(pair.from()), inSpace.apply(pair.to())));
    }
  }
}
