package org.flange.algorithms.internal.algebras;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.testing.Observed;
import org.flange.fields.Fields;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.junit.jupiter.api.Test;

class LocalityTest {
  private static final Field<BigFraction> FIELD = Fields.rationals();
  private static final Arithmetic<BigFraction> ARITHMETIC = Arithmetic.of(FIELD);

  private final List<List<BigFraction>> factored = new ArrayList<>();

  /** The columns of a matrix are separated by semicolons. */
  private static SparseMatrix<BigFraction> matrix(String text) {
    List<SparseVector<BigFraction>> columns =
        Splitter.on("; ")
            .splitToStream(text)
            .map(
                column ->
                    ARITHMETIC.vector(
                        Splitter.on(' ').splitToStream(column).map(FIELD::parse).toList()))
            .toList();
    return new SparseMatrix<>(ARITHMETIC, columns.size(), columns);
  }

  /** The algebra that some matrices generate. */
  private static MatrixAlgebra<BigFraction> algebra(String... generators) {
    var algebra =
        new MatrixAlgebra<>(
            List.of(SparseMatrix.identity(ARITHMETIC, matrix(generators[0]).width())));
    for (int round = 0; round < 4; round++) {
      List<SparseMatrix<BigFraction>> spanning = new ArrayList<>(algebra.basis);
      for (String generator : generators) {
        algebra.basis.forEach(x -> spanning.add(matrix(generator).multiply(x)));
      }
      algebra = new MatrixAlgebra<>(spanning);
    }
    return algebra;
  }

  private Locality<BigFraction> search(boolean canFactor, String... generators) {
    return new Locality<>(
        algebra(generators),
        polynomial -> {
          factored.add(polynomial);
          return canFactor ? FIELD.irreducibleFactors(polynomial) : Optional.empty();
        });
  }

  private static void assertSplits(Locality<BigFraction> search) {
    SparseMatrix<BigFraction> splitter = search.splitter();
    assertThat(search.isProved()).isFalse();
    assertThat(Retract.stableImage(splitter).width()).isStrictlyBetween(0, splitter.width());
  }

  @Test
  void anElementThatKillsABasisVectorNeedsNoFactoring() {
    assertSplits(search(true, "0 1; 0 0", "0 0; 1 0"));
    assertThat(search(true, "0 1 0; 0 0 1; 0 0 0").isProved()).isTrue();
    assertThat(factored).isEmpty();
  }

  /** These are ℚ[x] modulo (x² + 1)², and modulo (x² + 1)(x² + 2). */
  @Test
  void aFactorIsNilpotentOrElseItSplits() {
    Locality<BigFraction> local = search(true, "0 1 0 0; 0 0 1 0; 0 0 0 1; -1 0 -2 0");
    assertThat(local.isProved()).isTrue();
    assertThat(local.splitter()).isNull();
    // The second polynomial is taken modulo the radical, so its square is the first.
    assertThat(factored).map(Object::toString).containsExactly("[4, -8, 8, -4, 1]", "[2, -2, 1]");
    assertSplits(search(true, "0 1 0 0; 0 0 1 0; 0 0 0 1; -2 0 -3 0"));
  }

  /** The first matrix is singular, and no element kills a basis vector. */
  @Test
  void aRootOnTheDiagonalIsFoundWithoutFactoring() {
    assertSplits(search(false, "0 1 1; 2 0 1; 0 -1 -1"));
  }

  /**
   * In Hamilton's quaternions every element has an irreducible polynomial of too small a degree.
   */
  @Test
  void theSearchGivesUpSoonWhereNoCertificateCanExist() {
    Locality<BigFraction> quaternions =
        search(
            true, "0 1 0 0; -1 0 0 0; 0 0 0 1; 0 0 -1 0", "0 0 1 0; 0 0 0 -1; -1 0 0 0; 0 1 0 0");
    assertThat(quaternions.isProved()).isFalse();
    assertThat(quaternions.splitter()).isNull();
    assertThat(factored).hasSizeBetween(35, 44);
    // The first tries alternate between i, j and k, whose traces are zero, and random elements.
    List<Integer> traces = factored.stream().map(f -> -f.get(1).intValue()).toList();
    assertThat(traces).startsWith(2, 0, 0, 0, 8, 0, 6, -10);
    assertThat(Collections.max(traces)).isBetween(30, 46);
    assertThat(Collections.min(traces)).isBetween(-46, -30);
    factored.clear();
    assertThat(search(false, "0 1; -1 0").isProved()).isFalse();
    assertThat(factored).hasSizeBetween(30, 42);
    MatrixAlgebra<BigFraction> gaussian = algebra("0 1; -1 0");
    Observed.assertCancellable(() -> new Locality<>(gaussian, polynomial -> Optional.empty()));
  }

  @Test
  void aHugeAlgebraIsRefused() {
    Observed.assertRefused(
        Limit.ENDOMORPHISMS,
        () -> new MatrixAlgebra<>(List.of(SparseMatrix.identity(ARITHMETIC, 5_001))));
  }
}
