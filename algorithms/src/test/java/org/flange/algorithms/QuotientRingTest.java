package org.flange.algorithms;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Resolutions over monomial quotient rings. */
class QuotientRingTest {
  @TempDir Path directory;

  /** A seeded ring, and a seeded module made into one over it. */
  private record Case<T>(QuotientRing ring, MonomialMatrix<T> module) {
    static <T> Case<T> of(Field<T> field, long seed) {
      int n = 2 + (int) Math.floorMod(seed, 2L);
      var random = new Random(seed);
      List<Degree> monomials =
          Stream.generate(() -> Degree.of(random.longs(n, 0, 3).toArray()))
              .filter(u -> !u.equals(Degree.of(new long[n])))
              .limit(1 + random.nextInt(3))
              .toList();
      var ideal = MonomialIdeal.of(List.of("x", "y", "z").subList(0, n), monomials);
      return new Case<>(
          QuotientRing.of(ideal),
          Functors.tensor(new Sampler<>(field, n, 3, seed).presentation(4), ideal.quotient(field)));
    }
  }

  @Test
  void theFieldOverTheCoordinateCross() {
    var ring = QuotientRing.of(MonomialIdeal.parse("x*y"));
    var field = MonomialIdeal.parse("x, y").quotient(Fields.rationals());
    assertThat(ring.betti(field, 5).totals()).containsExactly(1, 2, 2, 2, 2, 2);
    assertThat(ring.resolve(field, 2).degrees(2)).containsExactly(Degree.of(1, 1), Degree.of(1, 1));
    // The ring is Gorenstein of dimension 1, so its injective resolution ends after one map.
    assertThat(ring.bass(ring.ideal().quotient(Fields.rationals()), 3).totals())
        .containsExactly(2, 1, 0, 0);
  }

  @Property(seed = "1", tries = 40)
  void torWithTheFieldCountsTheSameFromBothSides(@ForAll long seed) {
    checkBothSides(
        Case.of(
            Sampler.FIELDS.get((int) Math.floorMod(seed >> 8, (long) Sampler.FIELDS.size())),
            seed));
  }

  private static <T> void checkBothSides(Case<T> given) {
    List<String> names = given.ring.ideal().variables();
    var field = MonomialIdeal.parse(names, String.join(",", names)).quotient(given.module.field());
    GradedRanks betti = given.ring.betti(given.module, 3);
    for (int k = 0; k <= 3; k++) {
      assertThat(GradedRanks.count(given.ring.tor(k, field, given.module).generators()))
          .isEqualTo(betti.byDegree(k));
    }
    assertThat(
            QuotientRing.of(MonomialIdeal.of(names, List.of())).betti(given.module, names.size()))
        .isEqualTo(Resolutions.betti(given.module));
  }

  @Test
  @Tag("macaulay2")
  void macaulay2HasTheSameBettiNumbersAndExt() throws IOException, InterruptedException {
    var script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < 48; seed++) {
      append(
          Case.of(Fields.named(List.of("Q", "2", "32003").get(seed % 3)), seed), script, expected);
    }
    assertThat(PeerIdealsTest.macaulay2(directory, script)).containsExactlyElementsOf(expected);
  }

  private static <T> void append(Case<T> given, StringBuilder script, List<String> expected)
      throws IOException {
    ModuleWriter.macaulay2(
        Resolutions.presentation(given.module), List.of(), given.ring.ideal().variables(), script);
    script
        .append("S = R/ideal")
        .append(given.ring.ideal())
        .append("; N = minimalPresentation(M ** S);\n");
    script.append(
        "C = res(N, LengthLimit => 4); print(\"=\" | toString apply(5, k -> sort degrees C_k));\n");
    TruncatedResolution<T> resolution = given.ring.resolve(given.module, 4);
    expected.add(
        PeerIdealsTest.printed(
            IntStream.range(0, 5).mapToObj(k -> sorted(resolution.degrees(k))).toArray()));
    script.append(
        "print(\"=\" | toString {sort degrees minimalPresentation Ext^2(N, N), sort degrees minimalPresentation Ext^1(N, S^1)}); use R;\n");
    expected.add(
        PeerIdealsTest.printed(
            sorted(given.ring.ext(2, given.module, given.module).generators()),
            sorted(given.ring.ext(1, given.module).generators())));
  }

  private static List<Degree> sorted(List<Degree> degrees) {
    return degrees.stream().sorted(Degree.LEXICOGRAPHIC).toList();
  }
}
