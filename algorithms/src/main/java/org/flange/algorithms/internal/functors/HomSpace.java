package org.flange.algorithms.internal.functors;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.algorithms.internal.minimal.Syzygies;
import org.flange.algorithms.internal.routes.Fiber;
import org.flange.algorithms.internal.routes.Subquotient;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Kernel;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.Grid;
import org.flange.presentation.internal.grid.GridDraft;
import org.flange.presentation.internal.grid.IntList;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;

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

  /**
   * Solves for an image of each generator, in a basis of its degree, under which the relations
   * vanish.
   */
  public List<SparseMatrix<T>> basis() {
    Kernel<T> kernel = source.kernel();
    FreeMap<T> relations = Syzygies.of(source);
    SparseMatrix<T> byGenerator = relations.matrix().transpose();
    Map<Long, Integer> equations = new HashMap<>();
    List<Vector<T>> unknowns = new ArrayList<>();
    var from = new IntList();
    var to = new IntList();
    for (int j = 0; j < source.births().size(); j++) {
      Context.current().report("equations", j, source.births().size());
      var fiber = new Fiber<>(target, source.births(), j);
      for (int b = 0; b < fiber.dimension(); b++) {
        unknowns.add(
            coefficients(
                relations.source(),
                byGenerator.column(j),
                target.matrix().column(fiber.generator(b)),
                equations));
        from.add(j);
        to.add(fiber.generator(b));
      }
    }
    SparseMatrix<T> solutions =
        Syzygies.nullSpace(new SparseMatrix<>(kernel, equations.size(), unknowns));
    return Lists.transform(
        solutions.columns(),
        solution ->
            SparseMatrix.of(
                kernel,
                target.births().size(),
                source.births().size(),
                j -> solution.sparse().reindex(u -> from.get(u) == j ? to.get(u) : -1)));
  }

  /**
   * One unknown's part in the equations, of which there is one for each relation and living
   * cogenerator.
   */
  private SparseVector<T> coefficients(
      Points degrees,
      SparseVector<T> relations,
      SparseVector<T> image,
      Map<Long, Integer> equations) {
    Map<Integer, T> entries = new HashMap<>();
    SparseMatrix.entries(relations)
        .forEach(
            (r, factor) ->
                SparseMatrix.entries(image)
                    .forEach(
                        (i, value) -> {
                          if (degrees.isBelow(r, target.deaths(), i)) {
                            entries.put(
                                equations.computeIfAbsent(
                                    (long) r * target.deaths().size() + i,
                                    unused -> equations.size()),
                                source.matrix().field().multiply(factor, value));
                          }
                        }));
    return SparseMatrix.vector(source.kernel(), entries);
  }

  public void check(SparseMatrix<T> lift) {
    lift.checkSameField(source.matrix());
    checkArgument(
        lift.height() == target.births().size() && lift.width() == source.births().size(),
        "the matrix needs a row for each generator of the target and a column for each of the source");
    for (int j = 0; j < lift.width(); j++) {
      for (int i : lift.column(j).indices()) {
        checkArgument(
            target.births().isAtMost(i, source.births(), j),
            "generator %s of the target is not present at generator %s of the source",
            i,
            j);
      }
    }
    FreeMap<T> relations = Syzygies.of(source);
    checkArgument(
        image(lift).compose(relations.source(), relations.matrix()).matrix().weight() == 0,
        "the matrix does not respect the relations of the source");
  }

  /**
   * The source's generators against the target's cogenerators; zero exactly if the homomorphism is.
   */
  public RankedFlange<T> image(SparseMatrix<T> lift) {
    return target.compose(source.births(), lift);
  }

  public RankedFlange<T> kernel(SparseMatrix<T> lift) {
    FreeMap<T> killed = Syzygies.of(image(lift));
    return Minimization.both(source.compose(killed.source(), killed.matrix()));
  }

  public RankedFlange<T> cokernel(SparseMatrix<T> lift) {
    FreeMap<T> own = Syzygies.of(target);
    Points degrees =
        Points.concat(target.grid().parameters(), List.of(own.source(), source.births()));
    return Subquotient.cokernel(
        target.grid(), new FreeMap<>(degrees, target.births(), own.matrix().beside(lift)));
  }
}
