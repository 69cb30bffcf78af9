package org.flange.algorithms.internal.maps;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.stream.Stream;
import org.flange.algorithms.internal.conversion.Represented;
import org.flange.algorithms.internal.conversion.Subquotient;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.GridDraft;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.IntList;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.RankedFlange;

/**
 * Two flanges on one grid. A homomorphism is a lift: the source's generators in terms of the
 * target's.
 */
public final class HomSpace<T> {
  private final RankedFlange<T> source;
  private final RankedFlange<T> target;

  public HomSpace(RankedFlange<T> from, RankedFlange<T> to) {
    from.checkCompatible(to);
    var draft = new GridDraft(from.grid().parameters(), from.grid().grading());
    List<IntList> lists =
        Stream.of(from, to)
            .flatMap(f -> Stream.of(f.births(), f.deaths()).map(f.grid()::degrees))
            .map(draft::addAll)
            .toList();
    Grid grid = draft.build();
    source =
        new RankedFlange<>(
            grid, draft.points(lists.get(0)), draft.points(lists.get(1)), from.matrix());
    target =
        new RankedFlange<>(
            grid, draft.points(lists.get(2)), draft.points(lists.get(3)), to.matrix());
  }

  public List<Lift<T>> lifts() {
    return new HomBasis<>(source, target).find();
  }

  public List<SparseMatrix<T>> basis() {
    return Lists.transform(lifts(), Lift::matrix);
  }

  public void check(SparseMatrix<T> lift) {
    lift.checkSameField(source.matrix());
    GivenMap.checkDegrees(source.generators(), target.generators(), lift);
    checkArgument(
        respectsRelations(lift), "the matrix does not respect the relations of the source");
  }

  boolean respectsRelations(SparseMatrix<T> lift) {
    FreeMap<T> relations = Syzygies.of(source);
    return image(lift).compose(relations.source(), relations.matrix()).matrix().weight() == 0;
  }

  /**
   * The source's generators against the target's cogenerators; zero exactly if the homomorphism is.
   */
  public RankedFlange<T> image(SparseMatrix<T> lift) {
    return target.compose(source.births(), lift);
  }

  /** The kernel's minimal flange, and its generators in terms of the source's. */
  public RankedMap<T> kernel(SparseMatrix<T> lift) {
    FreeMap<T> killed = Syzygies.of(image(lift));
    Minimization.Selection<T> kept =
        Minimization.select(source.compose(killed.source(), killed.matrix()));
    return new RankedMap<>(kept.flange(), source, killed.matrix().selectColumns(kept.generators()));
  }

  public Represented<T> cokernel(SparseMatrix<T> lift) {
    FreeMap<T> own = Syzygies.of(target);
    Points degrees =
        Points.concat(target.grid().parameters(), List.of(own.source(), source.births()));
    return Subquotient.cokernel(
        target.grid(), new FreeMap<>(degrees, target.births(), own.matrix().beside(lift)));
  }
}
