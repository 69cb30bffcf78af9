package org.flange.algorithms.internal.monomial;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Comparators;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import com.google.common.primitives.Ints;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Steps;

class MayerVietorisTreeTest {
  private static final Comparator<List<Integer>> FROM_THE_LAST =
      Comparator.comparing(
          Lists::reverse, Comparators.lexicographical(Comparator.<Integer>naturalOrder()));

  private static void visit(List<List<Integer>> monomials, int step, Multiset<List<Integer>> tree) {
    List<List<Integer>> sorted = monomials.stream().sorted(FROM_THE_LAST).toList();
    for (int k = 0; k < sorted.size(); k++) {
      List<Integer> own = sorted.get(k);
      tree.add(LiteralIdeal.entry(own, step));
      List<List<Integer>> multiples =
          Lists.transform(sorted.subList(0, k), earlier -> LiteralIdeal.lcm(earlier, own));
      visit(LiteralIdeal.minimal(own.size(), multiples).generators(), step + 1, tree);
    }
  }

  /** Any order would give the Betti numbers, but this one keeps the tree small. */
  @Property(seed = "1", tries = 60)
  void theTreeIsThatOfTheLexicographicOrder(@ForAll long seed) {
    var random = new Random(seed);
    LiteralIdeal literal = LiteralIdeal.random(random, 8);
    ConnectedIdeal ideal =
        ConnectedIdeal.split(literal.grid(), literal.points(), new int[literal.n()]).get(0);
    int n = ideal.variables();
    List<List<Integer>> generators =
        IntStream.range(0, ideal.generators().size())
            .mapToObj(
                j -> IntStream.range(0, n).mapToObj(v -> ideal.generators().get(j, v)).toList())
            .sorted(FROM_THE_LAST)
            .toList();
    var packing = new Packing(ideal);
    long[] packed = packing.pack(new LiteralIdeal(n, generators).points());
    var tree = new MayerVietorisTree(packing, packed, 4, new Steps(Limit.BETTI_STEPS), words -> {});
    int shares = 1 + random.nextInt(3);
    for (int task = 0; task < shares * generators.size(); task++) {
      tree.walk(task / shares, generators.size(), task % shares, shares);
    }
    Multiset<List<Integer>> found = HashMultiset.create();
    for (int bucket = 0; bucket < 4; bucket++) {
      for (int k = 0; k < tree.sizes[bucket]; k++) {
        int[] exponents = new int[n];
        packing.unpack(tree.degrees[bucket], k * packing.words, exponents);
        found.add(LiteralIdeal.entry(Ints.asList(exponents), tree.steps[bucket][k]));
      }
    }
    Multiset<List<Integer>> expected = HashMultiset.create();
    visit(generators, 1, expected);
    assertThat(found).isEqualTo(expected);
  }
}
