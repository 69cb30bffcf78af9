package org.flange.algorithms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Comparators;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.flange.field.Field;
import org.flange.fields.Fields;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.io.ModuleReader;
import org.flange.presentation.io.ModuleWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares ideals and functors with Macaulay2 and Frobby, which must be installed. */
@Tag("macaulay2")
class PeerIdealsTest {
  @TempDir Path directory;

  private static String run(Path directory, CharSequence input, String... command)
      throws IOException, InterruptedException {
    Path file = Files.writeString(directory.resolve("input"), input);
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectInput(file.toFile())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  static List<String> macaulay2(Path directory, CharSequence script)
      throws IOException, InterruptedException {
    return run(directory, script, "M2", "--script", "input")
        .replace(" ", "")
        .lines()
        .filter(line -> line.startsWith("="))
        .toList();
  }

  static String printed(Object... values) {
    return "="
        + Arrays.toString(values)
            .replaceAll("[(\\[]", "{")
            .replaceAll("[)\\]]", "}")
            .replace(" ", "");
  }

  @Test
  void frobbyHasTheSameComponentsAndDual() throws IOException, InterruptedException {
    for (int seed = 0; seed < 60; seed++) {
      MonomialIdeal ideal =
          Ideals.minimize(
              IdealsTest.random(new Random(seed), 2 + seed % 7, 5 + 4 * seed, 3 + seed % 11));
      var text = new StringBuilder();
      ModuleWriter.ideal(ideal, Fields.rationals(), false, text);
      assertThat(generators(run(directory, text, "frobby", "irrdecom", "-encode")))
          .containsExactlyInAnyOrderElementsOf(Ideals.components(ideal));
      assertThat(generators(run(directory, text, "frobby", "alexdual")))
          .containsExactlyInAnyOrderElementsOf(Ideals.alexanderDual(ideal).generators());
    }
  }

  private static List<Degree> generators(String text) {
    // Frobby encodes components as generators that may divide each other, which only ideal keeps.
    String listed = text.replace("monomialIdeal", "ideal");
    return ((FreePresentation<?>) ModuleReader.create().parse(listed)).relations();
  }

  @Test
  void macaulay2HasTheSameProperties() throws IOException, InterruptedException {
    var script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < 60; seed++) {
      Field<?> field = Fields.named(seed % 2 == 0 ? "Q" : "2");
      MonomialIdeal ideal = IdealsTest.random(new Random(seed), 2 + seed % 4, 2 + seed % 9, 3);
      FreePresentation<?> module =
          seed % 3 == 0 ? new Sampler<>(field, 3, 3, seed).presentation(4) : ideal.quotient(field);
      ModuleProperties own = ModuleProperties.of(module);
      if (own.dimension() >= 0) {
        ModuleWriter.macaulay2(module, List.of(), script);
        script.append(
            "C = res minimalPresentation M; stdio << \"=\" << toString {dim M, length C, max flatten apply(length C + 1, k -> apply(degrees C_k, d -> sum d - k))} << endl;\n");
        expected.add(
            printed(
                own.dimension(),
                own.projectiveDimension().orElseThrow(),
                own.regularity().orElseThrow()));
      }
      ModuleWriter.ideal(ideal, field, false, script);
      script.append(
          "stdio << \"=\" << toString {sort apply(associatedPrimes I, p -> sort apply(p_*, index))} << endl;\n");
      expected.add(
          printed(
              ModuleProperties.of(ideal.quotient(field)).associatedPrimes().stream()
                  .sorted(Comparators.lexicographical(Comparator.<Integer>naturalOrder()))
                  .toList()));
    }
    assertThat(macaulay2(directory, script)).containsExactlyElementsOf(expected);
  }

  @Test
  void macaulay2HasTheSameTorAndExt() throws IOException, InterruptedException {
    var script = new StringBuilder();
    List<String> expected = new ArrayList<>();
    for (int seed = 0; seed < 36; seed++) {
      appendFunctors(
          new Sampler<>(
              Fields.named(List.of("Q", "2", "32003").get(seed % 3)), 2 + seed % 2, 3, seed),
          script,
          expected);
    }
    assertThat(macaulay2(directory, script)).containsExactlyElementsOf(expected);
  }

  private static <T> void appendFunctors(
      Sampler<T> sampler, StringBuilder script, List<String> expected) throws IOException {
    FreePresentation<T> a = sampler.presentation(4);
    FreePresentation<T> b = sampler.presentation(4);
    ModuleWriter.macaulay2(a, List.of(), script);
    script.append("A = M; S = R;\n");
    ModuleWriter.macaulay2(b, List.of(), script);
    script.append(
        "f = map(R, S, vars R); A = coker map(R^(-degrees cover A), R^(-degrees source presentation A), f presentation A);\n");
    Map<String, MonomialMatrix<T>> functors =
        new LinkedHashMap<>(Map.of("A ** M", Functors.tensor(a, b)));
    for (int k = 0; k <= sampler.n; k++) {
      functors.put("Tor_" + k + "(A, M)", Functors.tor(k, a, b));
      functors.put("Ext^" + k + "(A, M)", Functors.ext(k, a, b));
    }
    functors.forEach(
        (call, own) -> {
          // The numerator of the series holds the whole multigraded Hilbert function.
          script
              .append("stdio << \"=\" << toString {sort apply(listForm poincare(")
              .append(call)
              .append("), t -> append(t#0, t#1))} << endl;\n");
          expected.add(
              printed(
                  Resolutions.betti(own).alternatingSums().entrySet().stream()
                      .map(
                          term ->
                              term.getKey().toString().replace(")", "," + term.getValue() + ")"))
                      .toList()));
        });
  }
}
