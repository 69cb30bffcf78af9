package org.flange.algorithms.internal.simplicial;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.running.Steps;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.fields.Fields;
import org.flange.presentation.internal.indices.Orders;

/** The homology by the Morse matching, against the ranks of the whole boundary matrices. */
class IndependenceComplexTest {
  private static final List<String> FIELDS = List.of("2", "3", "Q", "GF(4)");

  private static Arithmetic<?> arithmetic(Random random) {
    return Arithmetic.of(Fields.named(FIELDS.get(random.nextInt(FIELDS.size()))));
  }

  private static <T> IndependenceComplex<T> complex(int vertices, Arithmetic<T> arithmetic) {
    return new IndependenceComplex<>(vertices, arithmetic, new Steps(Limit.LINKS));
  }

  /** Many non-faces with three or four vertices leave critical faces whose boundaries cancel. */
  @Property(seed = "1", tries = 150)
  void everyDimensionAgreesWithTheDefinition(@ForAll long seed) {
    var random = new Random(seed);
    int n = 8 + random.nextInt(4);
    LiteralComplex literal =
        LiteralComplex.random(random, n, 15 + random.nextInt(50), 3 + random.nextInt(2));
    Arithmetic<?> arithmetic = arithmetic(random);
    IndependenceComplex<?> complex = complex(n, arithmetic);
    Arrays.stream(literal.polarised().words()).forEach(complex::addNonFace);
    complex.compute((1L << n) - 1);
    List<BitSet> faces = literal.faces();
    assertThat(Arrays.copyOf(complex.homology, n + 1))
        .isEqualTo(
            IntStream.rangeClosed(0, n)
                .map(size -> LiteralComplex.homology(faces, new BitSet(), size, arithmetic))
                .toArray());
  }

  @Property(seed = "1", tries = 6)
  void moreVerticesThanAWordHasBitsChangeNothing(@ForAll long seed) {
    var random = new Random(seed);
    int n = List.of(63, 64, 65, 66, 90, 130).get(random.nextInt(6));
    LiteralComplex literal = LiteralComplex.denseGraph(random, n, (int) (n * Math.sqrt(n) * 0.9));
    Arithmetic<?> arithmetic = arithmetic(random);
    NonFaces whole = Iterables.getOnlyElement(NonFaces.of(n, literal.nonFaces()).factors());
    List<BitSet> faces = literal.faces();
    for (int size = 1; size <= 4; size++) {
      assertThat(complex(n, arithmetic).homology(whole, size))
          .isEqualTo(LiteralComplex.homology(faces, new BitSet(), size, arithmetic));
    }
  }

  /** A further vertex in just the non-faces that hold an old one suspends the complex. */
  @Property(seed = "2", tries = 60)
  void repeatingAVertexPastAWordShiftsTheHomology(@ForAll long seed) {
    var random = new Random(seed);
    int n = 9;
    LiteralComplex literal =
        LiteralComplex.random(random, n, 20 + random.nextInt(30), 3 + random.nextInt(2));
    int added = 55 + random.nextInt(2) * random.nextInt(90);
    int[] copied = Ints.concat(Orders.identity(n), new int[added + 1]);
    Collections.shuffle(Ints.asList(copied), random);
    NonFaces.Join join =
        NonFaces.of(
            copied.length,
            Lists.transform(
                literal.nonFaces(),
                set -> LiteralComplex.set(Orders.where(copied.length, v -> set.get(copied[v])))));
    Assume.that(join.apexes() == 0 && join.factors().size() == 1);
    Arithmetic<?> arithmetic = arithmetic(random);
    List<BitSet> faces = literal.faces();
    for (int size = 2; size <= 4; size++) {
      assertThat(
              complex(copied.length, arithmetic).homology(join.factors().get(0), size + added + 1))
          .isEqualTo(LiteralComplex.homology(faces, new BitSet(), size, arithmetic));
    }
  }
}
