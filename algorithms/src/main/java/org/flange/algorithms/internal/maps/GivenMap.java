package org.flange.algorithms.internal.maps;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import org.flange.algorithms.internal.conversion.Forms;
import org.flange.algorithms.internal.conversion.Represented;
import org.flange.algorithms.internal.gate.Inputs;
import org.flange.presentation.Degree;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.GradedModule;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.ranked.Complex;
import org.flange.presentation.internal.ranked.RankedFlange;

/** A homomorphism that a user gives on the generators of their own two modules. */
public final class GivenMap {
  private GivenMap() {}

  /** The map between the modules' flanges. An error names the generator or relation at fault. */
  public static <T> RankedMap<T> of(
      GradedModule<T> source, GradedModule<T> target, SparseMatrix<T> matrix) {
    Represented<T> from = Forms.represented(source);
    Represented<T> to = Forms.represented(target);
    matrix.checkSameField(from.flange().matrix());
    Complex<T> presentation =
        source instanceof FreePresentation<T> given
            ? Inputs.of(given)
            : Forms.presented(from.flange()).presentation();
    checkDegrees(
        presentation.degrees(0),
        target instanceof FreePresentation<T> given ? given.generators() : to.flange().generators(),
        matrix);
    RankedFlange<T> flange = to.flange();
    Points births = flange.grid().locate(presentation.grid(), presentation.cells(0).births());
    SparseMatrix<T> lift = to.classes().apply(births, matrix);
    SparseMatrix<T> relations =
        new RankedMap<>(presentation.image(), flange, lift.multiply(presentation.boundary(1)))
            .pairing()
            .matrix();
    for (int r = 0; r < relations.width(); r++) {
      if (relations.column(r).weight() > 0) {
        throw new IllegalArgumentException(
            "the matrix is no homomorphism: relation "
                + r
                + " of the source, in degree "
                + presentation.degrees(1).get(r)
                + ", is not sent to zero");
      }
    }
    return new RankedMap<>(from.flange(), flange, lift.multiply(from.cycles().get()));
  }

  static void checkDegrees(List<Degree> from, List<Degree> to, SparseMatrix<?> matrix) {
    checkArgument(
        matrix.height() == to.size() && matrix.width() == from.size(),
        "the matrix is %s by %s, but must be %s by %s: it needs a row for each generator of the target and a column for each of the source",
        matrix.height(),
        matrix.width(),
        to.size(),
        from.size());
    for (int j = 0; j < from.size(); j++) {
      for (int i : matrix.column(j).indices()) {
        checkArgument(
            to.get(i).isAtMost(from.get(j)),
            "the matrix is no homomorphism of degree 0: generator %s of the target, in degree %s, is not present at generator %s of the source, in degree %s",
            i,
            to.get(i),
            j,
            from.get(j));
      }
    }
  }
}
