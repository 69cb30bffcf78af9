package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.MonomialMatrix;

/** Many relations on few generators, so that they share their supports and some are multiples. */
class RepeatedRelationsTest {
  @Property(seed = "1", tries = 300)
  void onlyMultiplesOfEarlierRelationsAreDropped(@ForAll long seed) {
    check(Sampler.of(seed));
  }

  private static <T> void check(Sampler<T> sampler) {
    var builder = ChainComplex.over(sampler.field, sampler.n, Grading.INTEGER);
    List<Degree> births =
        Stream.generate(() -> sampler.degree().meet(sampler.degree())).limit(3).toList();
    births.forEach(birth -> builder.cell(0, birth, Map.of()));
    for (int j = 0; j < 14; j++) {
      Map<Integer, T> relation = new HashMap<>();
      Degree degree = sampler.above(sampler.degree());
      for (int i = sampler.random.nextInt(2); i < births.size(); i++) {
        relation.put(i, sampler.element());
        degree = degree.join(births.get(i));
      }
      builder.cell(1, sampler.above(degree), relation);
    }
    ChainComplex<T> complex = builder.build();
    MonomialMatrix<T> flange = Flanges.minimize(complex.homology(0));
    for (int pair = 0; pair < 25; pair++) {
      Degree to = sampler.above(sampler.above(sampler.degree().join(sampler.degree())));
      Degree from = pair % 2 == 0 ? to : to.meet(sampler.degree());
      assertThat(Literal.rank(flange, from, to)).isEqualTo(Literal.rank(complex, 0, from, to));
    }
  }
}
