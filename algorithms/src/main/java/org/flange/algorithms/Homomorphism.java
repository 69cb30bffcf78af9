package org.flange.algorithms;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.flange.algorithms.internal.boundary.Inputs;
import org.flange.algorithms.internal.boundary.Outputs;
import org.flange.algorithms.internal.forms.Forms;
import org.flange.algorithms.internal.functors.HomSpace;
import org.flange.algorithms.internal.functors.Lift;
import org.flange.algorithms.internal.minimal.Minimization;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Matrix;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.matrix.Tables;

/**
 * A homomorphism of degree 0, given by the images of the source's generators as combinations of the
 * target's. Immutable. Kernel, image and cokernel each cost a few sweeps. Different matrices can
 * give one map, so compare two by {@link #isZero} of their difference.
 *
 * @param <T> the type of the field's elements
 */
public final class Homomorphism<T> {
  private final MonomialMatrix<T> source;
  private final MonomialMatrix<T> target;

  private final Lift<T> lift;

  private Homomorphism(MonomialMatrix<T> source, MonomialMatrix<T> target, SparseMatrix<T> lift) {
    this(source, target, Lift.of(lift));
  }

  private Homomorphism(MonomialMatrix<T> source, MonomialMatrix<T> target, Lift<T> lift) {
    this.source = source;
    this.target = target;
    this.lift = lift;
  }

  static <T> Homomorphism<T> unchecked(
      MonomialMatrix<T> source, MonomialMatrix<T> target, SparseMatrix<T> lift) {
    return new Homomorphism<>(source, target, lift);
  }

  private static <T> HomSpace<T> space(MonomialMatrix<T> source, MonomialMatrix<T> target) {
    return new HomSpace<>(Forms.flange(source), Forms.flange(target));
  }

  /**
   * Returns a basis of Hom(source, target), on the matrices that {@link Flanges#of} gives. It
   * solves a sparse system for each pair of connected blocks that can meet, with an unknown for
   * each dimension of the target at each generator of the source.
   */
  public static <T> List<Homomorphism<T>> basis(GradedModule<T> source, GradedModule<T> target) {
    MonomialMatrix<T> from = Flanges.of(source);
    MonomialMatrix<T> to = Flanges.of(target);
    return Collections.unmodifiableList(
        Lists.transform(space(from, to).lifts(), lift -> new Homomorphism<>(from, to, lift)));
  }

  /**
   * Returns the homomorphism with this {@link #matrix}.
   *
   * @throws IllegalArgumentException if the matrix breaks the degrees or the source's relations
   */
  public static <T> Homomorphism<T> of(
      MonomialMatrix<T> source, MonomialMatrix<T> target, Matrix<T> matrix) {
    HomSpace<T> space = space(source, target);
    SparseMatrix<T> lift = Inputs.of(matrix);
    space.check(lift);
    return new Homomorphism<>(source, target, lift);
  }

  /** Returns the zero map. */
  public static <T> Homomorphism<T> zero(MonomialMatrix<T> source, MonomialMatrix<T> target) {
    Functors.checkCompatible(source, target);
    return new Homomorphism<>(
        source,
        target,
        SparseMatrix.zero(
            Arithmetic.of(source.field()), target.generators().size(), source.generators().size()));
  }

  /** Returns the identity. */
  public static <T> Homomorphism<T> identity(MonomialMatrix<T> module) {
    return new Homomorphism<>(
        module,
        module,
        SparseMatrix.identity(Arithmetic.of(module.field()), module.generators().size()));
  }

  /** Returns the domain. */
  public MonomialMatrix<T> source() {
    return source;
  }

  /** Returns the codomain. */
  public MonomialMatrix<T> target() {
    return target;
  }

  /** Returns a column for each generator of the source, with a row for each of the target. */
  public Matrix<T> matrix() {
    return Outputs.matrix(lift.matrix());
  }

  /**
   * Returns the non-zero columns of the {@link #matrix}, at a cost that follows their entries
   * alone.
   */
  public SortedMap<Integer, SortedMap<Integer, T>> images() {
    SortedMap<Integer, SortedMap<Integer, T>> images = new TreeMap<>();
    for (int k = 0; k < lift.generators().length; k++) {
      images.put(lift.generators()[k], SparseMatrix.entries(lift.images().column(k)));
    }
    return Collections.unmodifiableSortedMap(images);
  }

  /** Returns this homomorphism followed by the next, whose source must equal this one's target. */
  public Homomorphism<T> andThen(Homomorphism<T> next) {
    checkArgument(
        target.equals(next.source), "the target of the first is not the source of the second");
    return new Homomorphism<>(source, next.target, next.lift.matrix().multiply(lift.matrix()));
  }

  /** Returns the sum with a homomorphism between the same matrices. */
  public Homomorphism<T> add(Homomorphism<T> other) {
    checkArgument(
        source.equals(other.source) && target.equals(other.target),
        "the sources or the targets differ");
    return new Homomorphism<>(source, target, lift.matrix().add(other.lift.matrix()));
  }

  /** Returns a scalar multiple. */
  public Homomorphism<T> scale(T factor) {
    return new Homomorphism<>(source, target, lift.matrix().scale(factor));
  }

  /** Tells whether this is the zero map, which a non-zero matrix may stand for too. */
  public boolean isZero() {
    return space(source, target).image(lift.matrix()).matrix().weight() == 0;
  }

  /** Returns a minimal presentation of the kernel. */
  public MonomialMatrix<T> kernel() {
    return Outputs.flange(space(source, target).kernel(lift.matrix()));
  }

  /** Returns a minimal presentation of the image. */
  public MonomialMatrix<T> image() {
    return Outputs.flange(Minimization.both(space(source, target).image(lift.matrix())));
  }

  /** Returns a minimal presentation of the cokernel. */
  public MonomialMatrix<T> cokernel() {
    return Outputs.flange(space(source, target).cokernel(lift.matrix()));
  }

  /** Returns the matrix with the degrees as labels, abridged when large. */
  @Override
  public String toString() {
    return Tables.text(
        lift.matrix(),
        i -> target.generators().get(i).toString(),
        j -> source.generators().get(j).toString());
  }
}
