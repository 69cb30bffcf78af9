package org.flange.benchmarks;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.fields.Fields;
import org.flange.local.Form;
import org.flange.local.GradedRing;
import org.flange.local.InverseSystems;
import org.openjdk.jmh.annotations.Benchmark;

/** From a random form of degree 8 in six variables to the minimal generators of its annihilator. */
public class AnnihilatorBenchmark extends Timed {
  public static final GradedRing<Long> RING =
      GradedRing.polynomials(Fields.prime(32003), "a", "b", "c", "d", "e", "f");

  private final Form<Long> form = form(8);

  public static Form<Long> form(int degree) {
    var random = new SplittableRandom(1);
    return RING.parse(
        monomials(0, degree)
            .map(monomial -> random.nextInt(32003) + monomial)
            .collect(Collectors.joining("+")));
  }

  private static Stream<String> monomials(int first, int degree) {
    return degree == 0
        ? Stream.of("")
        : IntStream.range(first, RING.variables().size())
            .boxed()
            .flatMap(
                x -> monomials(x, degree - 1).map(rest -> "*" + RING.variables().get(x) + rest));
  }

  @Benchmark
  public List<Form<Long>> annihilator() {
    return InverseSystems.annihilator(RING, List.of(form));
  }
}
