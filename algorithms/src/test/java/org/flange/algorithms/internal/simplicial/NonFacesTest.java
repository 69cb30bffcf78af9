package org.flange.algorithms.internal.simplicial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Steps;
import org.junit.jupiter.api.Test;

class NonFacesTest {
  /** The groups of non-faces that share vertices, each with its own vertices numbered from 0. */
  private static List<Set<BitSet>> factors(Collection<BitSet> nonFaces) {
    List<Set<BitSet>> groups = new ArrayList<>();
    for (BitSet set : nonFaces) {
      Set<BitSet> joined = new HashSet<>(Set.of(set));
      groups.removeIf(group -> group.stream().anyMatch(set::intersects) && joined.addAll(group));
      groups.add(joined);
    }
    return groups.stream()
        .map(
            group -> {
              int[] used =
                  group.stream().flatMapToInt(BitSet::stream).sorted().distinct().toArray();
              return group.stream()
                  .map(
                      set ->
                          LiteralComplex.set(
                              set.stream().map(v -> Arrays.binarySearch(used, v)).toArray()))
                  .collect(Collectors.toSet());
            })
        .filter(group -> !group.equals(Set.of(LiteralComplex.set(0))))
        .toList();
  }

  private static void assertJoin(NonFaces.Join join, int vertices, List<BitSet> nonFaces) {
    assertThat(join.factors())
        .map(factor -> Set.copyOf(factor.list()))
        .containsExactlyInAnyOrderElementsOf(factors(nonFaces));
    assertThat(join.apexes())
        .isEqualTo(vertices - nonFaces.stream().flatMapToInt(BitSet::stream).distinct().count());
  }

  private static BitSet around(List<BitSet> nonFaces, int vertex, int largest) {
    var union = new BitSet();
    nonFaces.stream()
        .filter(set -> set.get(vertex) && set.cardinality() <= largest)
        .forEach(union::or);
    return union;
  }

  @Property(seed = "1", tries = 60)
  void linksDeletionsAndPivotsAreThoseOfTheDefinitions(@ForAll long seed) {
    var random = new Random(seed);
    int n = List.of(7, 12, 70, 140).get(random.nextInt(4));
    LiteralComplex literal =
        LiteralComplex.random(random, n, n * (1 + random.nextInt(2)), 2 + random.nextInt(2));
    NonFaces.Join whole = NonFaces.of(n, literal.nonFaces());
    assertJoin(whole, n, literal.nonFaces());
    NonFaces complex = Collections.max(whole.factors(), Comparator.comparing(NonFaces::length));
    List<BitSet> sets = complex.list();
    for (int vertex : new int[] {0, complex.vertices / 2, complex.vertices - 1}) {
      assertJoin(
          complex.deletion(vertex),
          complex.vertices - 1,
          sets.stream().filter(set -> !set.get(vertex)).toList());
      Set<BitSet> shrunk =
          sets.stream()
              .map(set -> LiteralComplex.set(set.stream().filter(v -> v != vertex).toArray()))
              .collect(Collectors.toSet());
      assertJoin(
          complex.link(vertex, new Steps(Limit.LINKS)),
          complex.vertices - 1,
          LiteralComplex.minimal(shrunk));
    }
    assertThat(complex.pivot()).isEqualTo(pivot(complex.vertices, sets));
  }

  private static NonFaces.Pivot pivot(int n, List<BitSet> sets) {
    for (int u = 0; u < n; u++) {
      for (int v : around(sets, u, 2).stream().toArray()) {
        if (v != u && LiteralComplex.lies(around(sets, u, n), around(sets, v, 2))) {
          return new NonFaces.Pivot(v, true);
        }
      }
    }
    Comparator<Integer> busy =
        Comparator.comparing(v -> sets.stream().filter(set -> set.get(v)).count());
    int quietest = IntStream.range(0, n).boxed().min(busy).orElseThrow();
    return new NonFaces.Pivot(
        IntStream.concat(IntStream.of(quietest), around(sets, quietest, n).stream())
            .boxed()
            .max(busy)
            .orElseThrow(),
        false);
  }

  /** The triples are disjoint, so a facet has two vertices of each. */
  @Test
  void splittingSuitsGraphsAndLargeFacets() {
    for (int triples : new int[] {7, 8}) {
      List<BitSet> sets =
          IntStream.range(0, triples)
              .mapToObj(k -> LiteralComplex.set(3 * k, 3 * k + 1, 3 * k + 2))
              .toList();
      assertThat(new Polarised(3 * triples + 1, sets).favoursSplitting()).isEqualTo(triples == 8);
      assertThat(new Polarised(3 * triples, sets).favoursSplitting()).isEqualTo(triples == 8);
    }
    assertThat(new Polarised(2, List.of(LiteralComplex.set(0, 1))).favoursSplitting()).isTrue();
  }
}
