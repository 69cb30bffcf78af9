package org.flange.benchmarks;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.algorithms.Computation;
import org.flange.algorithms.Flanges;
import org.flange.algorithms.Outcome;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.MonomialMatrix;

/** How often floating point finds the same minimal degrees as ℚ, and how often it warns. */
public final class Agreement {
  enum Verdict {
    AGREES,
    AGREES_BUT_WARNS,
    DIFFERS_AND_WARNS,
    DIFFERS_IN_SILENCE
  }

  private Agreement() {}

  /** Prints a row of the table for each family of workloads. */
  public static void main(String[] args) {
    System.out.println(
        "| input | runs | agrees | agrees, but warns | differs and warns | differs in silence |\n|---|--:|--:|--:|--:|--:|");
    for (String family :
        List.of("matrix 30", "matrix 100", "matrix 300", "module 10", "module 30", "module 100")) {
      print(
          family,
          IntStream.range(0, 30).mapToObj(seed -> verdict(workload(family, seed))).toList());
    }
    // Making these over ℚ takes most of the run, so there are few, on short lines.
    print(
        "module 300",
        IntStream.range(0, 3)
            .mapToObj(seed -> verdict(Workloads.module("module 300 1 3 Q " + seed)))
            .toList());
    print(
        "Hilbert, 1 to 20",
        IntStream.rangeClosed(1, 20).mapToObj(size -> verdict(hilbert(size))).toList());
  }

  private static void print(String name, List<Verdict> verdicts) {
    System.out.println(
        "| "
            + name
            + " | "
            + verdicts.size()
            + Arrays.stream(Verdict.values())
                .map(v -> " | " + Collections.frequency(verdicts, v))
                .collect(Collectors.joining())
            + " |");
  }

  static GradedModule<?> workload(String family, int seed) {
    int n = 1 + seed % 3;
    return Workloads.module(
        family
            + " "
            + n
            + " "
            + (family.startsWith("matrix") ? 4 + 3 * (seed % 10) : 8 - n)
            + " Q "
            + seed);
  }

  private static GradedModule<?> hilbert(int size) {
    var builder = MonomialMatrix.over(Fields.rationals(), 1);
    IntStream.range(0, size).forEach(j -> builder.generator(0));
    IntStream.range(0, size)
        .forEach(
            i ->
                builder.cogenerator(
                    Degree.of(0),
                    IntStream.rangeClosed(1, size)
                        .mapToObj(j -> BigFraction.of(1, i + j))
                        .toList()));
    return builder.build();
  }

  static Verdict verdict(GradedModule<?> exact) {
    Outcome<List<Multiset<Degree>>> rounded =
        Computation.create().run(() -> degrees(exact.withField(Fields.doubles())));
    if (rounded.value().equals(degrees(exact))) {
      return rounded.isClose() ? Verdict.AGREES_BUT_WARNS : Verdict.AGREES;
    }
    return rounded.isClose() ? Verdict.DIFFERS_AND_WARNS : Verdict.DIFFERS_IN_SILENCE;
  }

  private static List<Multiset<Degree>> degrees(GradedModule<?> module) {
    MonomialMatrix<?> minimal = Flanges.minimize(module);
    return List.of(
        HashMultiset.create(minimal.generators()), HashMultiset.create(minimal.cogenerators()));
  }
}
