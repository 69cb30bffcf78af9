package org.flange.algorithms.internal.summands;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.flange.algorithms.Sampler;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.maps.HomSpace;
import org.flange.algorithms.internal.minimal.Cokernel;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.fields.Fields;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;
import org.junit.jupiter.api.Test;

class EndomorphismsTest {
  @Test
  void idempotentsSeparateTwoBarsThatABasisHides() {
    Arithmetic<Long> arithmetic = Arithmetic.of(Fields.prime(5));
    var grid =
        new Grid(
            Grading.INTEGER,
            new Coordinate[][] {{Coordinate.of(0), Coordinate.of(1), Coordinate.of(2)}});
    var mixed =
        new SparseMatrix<>(
            arithmetic,
            2,
            List.of(arithmetic.vector(List.of(1L, 1L)), arithmetic.vector(List.of(1L, 2L))));
    var relations = new FreeMap<>(new Points(1, new int[] {1, 2}), Points.constant(1, 2, 0), mixed);

    Split<Long> split =
        Endomorphisms.split(
            grid, relations, relations.matrix().field()::irreducibleFactors, halves -> halves);

    SparseMatrix<Long> separated = split.relations().matrix();
    assertThat(separated.columns()).hasSize(2).allMatch(column -> column.weight() == 1);
    assertThat(separated.column(0).lead()).isNotEqualTo(separated.column(1).lead());
    SparseMatrix<Long> thereAndBack =
        split.change().matrix(true).multiply(split.change().matrix(false));
    assertThat(thereAndBack.hasEntriesOf(SparseMatrix.identity(arithmetic, 2))).isTrue();
  }

  @Property(seed = "1", tries = 60)
  void aBlockIsSplitExactlyIfItIsDecomposable(@ForAll long seed) {
    var sampler = new Sampler<>(Fields.prime(3), 2, 3, seed);
    Forms.Presented<Long> module = Forms.minimalPresentation(sampler.thin(4, 5));
    Assume.that(module.relations().source().size() > 0);
    Split<Long> split =
        Endomorphisms.split(
            module.grid(), module.relations(), sampler.field::irreducibleFactors, halves -> halves);
    RankedFlange<Long> separated = Cokernel.minimal(module.grid(), split.relations());
    assertThat(split.undecided().isEmpty()).isTrue();
    assertThat(Minimization.blocks(separated).size() > 1)
        .isEqualTo(new Summands<>(module.flange()).blocks.size() > 1);
    new HomSpace<>(module.flange(), separated).check(split.change().matrix(false));
    new HomSpace<>(separated, module.flange()).check(split.change().matrix(true));
  }

  @Test
  void theInverseOfTwoChangesUndoesTheLastFirst() {
    Arithmetic<Long> arithmetic = Arithmetic.of(Fields.prime(5));
    Function<Long, SparseMatrix<Long>> shear =
        c ->
            new SparseMatrix<>(
                arithmetic, 2, List.of(arithmetic.unit(0), arithmetic.vector(List.of(c, 1L))));
    FreeMap<Long> none = FreeMap.ungraded(SparseMatrix.zero(arithmetic, 2, 0));
    Split.Change<Long> upper = inverse -> shear.apply(inverse ? 4L : 1L);
    Split.Change<Long> both =
        new Split<>(none, new BitSet(), upper)
            .then(new Split<>(none, new BitSet(), inverse -> upper.matrix(inverse).transpose()))
            .change();
    assertThat(
            both.matrix(false).hasEntriesOf(shear.apply(1L).transpose().multiply(shear.apply(1L))))
        .isTrue();
    assertThat(
            both.matrix(true)
                .multiply(both.matrix(false))
                .hasEntriesOf(SparseMatrix.identity(arithmetic, 2)))
        .isTrue();
  }
}
