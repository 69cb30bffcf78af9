package org.flange.filtrations.internal.rips;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.flange.field.internal.running.Context;
import org.flange.filtrations.internal.metric.Edges;
import org.flange.presentation.internal.grid.Points;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** RipsTest shows that enough simplices are listed, and these tests that the spare ones are not. */
class CliquesTest {
  private static List<Integer> counts(Cliques cliques) {
    return Lists.transform(cliques.layers, layer -> layer.starts.size() - 1);
  }

  /** The boundaries of the top simplices through one vertex are a basis of the cycles. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void aSimplexNeedsOnlyOneConeOfTopFaces(int top) {
    int size = top == 1 ? 70 : 8;
    Edges edges = Graphs.complete(size);
    for (Profiles profiles :
        List.of(Graphs.profiles(new int[size]), Profiles.ofDegrees(size, edges, edges, 0))) {
      assertThat(counts(new Cliques(edges, profiles, top)))
          .isEqualTo(
              IntStream.rangeClosed(0, top)
                  .mapToObj(
                      d -> d < top ? IntMath.binomial(size, d + 1) : IntMath.binomial(size - 1, d))
                  .toList());
    }
  }

  @Test
  void aVertexThatComesLateIsNoApex() {
    assertThat(counts(new Cliques(Graphs.complete(3), Graphs.profiles(1, 0, 0), 1)))
        .containsExactly(3, 3);
    assertThat(Graphs.profiles(2, 0, 3, 1).seniority()).containsExactly(2, 0, 3, 1);
  }

  /** In the path 0 − 1 − 2, the columns stand for at least two, one and no neighbours. */
  @Test
  void inDegreeRipsEachBirthIsStruckByItself() {
    Edges path = Graphs.edges(List.of(List.of(0, 1, 3), List.of(1, 2, 5)));
    Profiles profiles = Profiles.ofDegrees(3, path, path, 0);
    assertThat(profiles.of(2)).containsExactly(Points.INFINITY, 5, 0);
    int[] profile = profiles.of(1).clone();
    assertThat(profile).containsExactly(5, 3, 0);
    assertThat(profiles.strikeCovered(2, profile)).isFalse();
    assertThat(profile).containsExactly(5, 3, Points.INFINITY);
    assertThat(profiles.strikeCovered(1, profile)).isTrue();
  }

  @Test
  void aLongListOfEdgesReportsItsProgress() {
    Edges edges = Graphs.complete(130);
    Profiles profiles = Graphs.profiles(new int[130]);
    List<String> reports = new ArrayList<>();
    Context context = Context.of(1, (stage, done, total) -> reports.add(stage + " " + done));
    assertThat(context.call(() -> EdgeRemoval.apply(edges, profiles)).size()).isEqualTo(129);
    assertThat(counts(context.call(() -> new Cliques(edges, profiles, 1))))
        .containsExactly(130, 129);
    assertThat(reports).containsExactly("removing edges 194", "listing simplices 8191");
  }
}
