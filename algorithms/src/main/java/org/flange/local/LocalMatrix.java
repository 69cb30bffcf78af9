package org.flange.local;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.vectors.Accumulator;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.Degree;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.flange.presentation.internal.matrix.Tables;
import org.jspecify.annotations.Nullable;

/**
 * A free-cofree presentation of a module over a {@link GradedRing}. Such a presentation is a map
 * from a free module to the Matlis dual of a free module, and stands for the image of that map.
 * Instances are immutable and sparse.
 *
 * <p>Each column is a generator and each row is a cogenerator. The entry between a generator of
 * degree β and a cogenerator of degree α is an inverse polynomial (see {@link Form}) of degree α −
 * β, which the ring's ideal must contract to zero. A cogenerator is a linear function on the
 * module. The coefficient of a monomial in an entry is the value of the cogenerator on that
 * monomial times the generator.
 *
 * <p>See Definition 3.1 of Grimpen and Stefanou, <i>On minimal flat-injective presentations over
 * local graded rings</i>.
 *
 * @param <T> the type of the field's elements
 * @since 1.0.0
 */
public final class LocalMatrix<T> implements FiniteModule<T> {
  private final GradedRing<T> ring;
  private final List<Degree> generators;
  private final List<Degree> cogenerators;
  private final List<SortedMap<Integer, Form<T>>> rows;

  LocalMatrix(
      GradedRing<T> ring,
      List<Degree> generators,
      List<Degree> cogenerators,
      List<SortedMap<Integer, Form<T>>> rows) {
    this.ring = ring;
    this.generators = List.copyOf(generators);
    this.cogenerators = List.copyOf(cogenerators);
    this.rows = List.copyOf(rows);
  }

  /**
   * Starts to build a matrix.
   *
   * @param ring the ring of the module
   * @param <T> the type of the field's elements
   * @return a builder without rows or columns
   */
  public static <T> Builder<T> over(GradedRing<T> ring) {
    return new Builder<>(ring);
  }

  @Override
  public GradedRing<T> ring() {
    return ring;
  }

  /** {@return the degrees of the generators, which label the columns} */
  public List<Degree> generators() {
    return generators;
  }

  /** {@return the degrees of the cogenerators, which label the rows} */
  public List<Degree> cogenerators() {
    return cogenerators;
  }

  /**
   * Returns the non-zero entries of one row.
   *
   * @param cogenerator the index of the row, counted from 0
   * @return the entries, keyed by the indices of the generators
   * @throws IndexOutOfBoundsException if there is no such row
   */
  public SortedMap<Integer, Form<T>> row(int cogenerator) {
    return Collections.unmodifiableSortedMap(rows.get(cogenerator));
  }

  /**
   * Computes the Matlis dual. The matrix is transposed, the negated cogenerator degrees become the
   * generator degrees, and the negated generator degrees become the cogenerator degrees. See
   * Proposition 3.2 of Grimpen and Stefanou.
   *
   * @return a presentation of the Matlis dual of this module
   */
  public LocalMatrix<T> dual() {
    List<SortedMap<Integer, Form<T>>> columns =
        generators.stream().<SortedMap<Integer, Form<T>>>map(degree -> new TreeMap<>()).toList();
    IntStream.range(0, rows.size())
        .forEach(i -> rows.get(i).forEach((j, entry) -> columns.get(j).put(i, entry)));
    return new LocalMatrix<>(ring, negate(cogenerators), negate(generators), columns);
  }

  private List<Degree> negate(List<Degree> degrees) {
    return degrees.stream().map(degree -> ring.variables.normalize(degree.negate())).toList();
  }

  LocalMatrix<T> selectRows(List<Integer> chosen) {
    return new LocalMatrix<>(
        ring,
        generators,
        chosen.stream().map(cogenerators::get).toList(),
        chosen.stream().map(rows::get).toList());
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return object instanceof LocalMatrix<?> other
        && ring.equals(other.ring)
        && generators.equals(other.generators)
        && cogenerators.equals(other.cogenerators)
        && rows.equals(other.rows);
  }

  @Override
  public int hashCode() {
    return Objects.hash(generators, cogenerators, rows);
  }

  /** Returns a table with the degrees as labels, abridged when large. */
  @Override
  public String toString() {
    return Tables.text(
        "",
        rows.size(),
        generators.size(),
        i -> cogenerators.get(i).toString(),
        j -> generators.get(j).toString(),
        (i, j) -> Objects.toString(rows.get(i).get(j), "0"));
  }

  /**
   * Collects the generators of a {@link LocalMatrix}, and then its cogenerators with their rows.
   * Generators are numbered from 0 in the order in which they are added. A builder is not
   * thread-safe.
   *
   * @param <T> the type of the field's elements
   * @since 1.0.0
   */
  public static final class Builder<T> {
    private final GradedRing<T> ring;
    private final List<Degree> generators = new ArrayList<>();
    private final List<Degree> cogenerators = new ArrayList<>();
    private final List<SortedMap<Integer, Form<T>>> rows = new ArrayList<>();

    private Builder(GradedRing<T> ring) {
      this.ring = ring;
    }

    /**
     * Adds a generator, that is, a column.
     *
     * @param degree the degree of the generator
     * @return this builder
     * @throws IllegalArgumentException if the degree does not have one integer for each factor of
     *     the grading group
     */
    public Builder<T> generator(Degree degree) {
      generators.add(ring.variables.normalize(degree));
      return this;
    }

    /**
     * Adds a cogenerator with its row, and checks each entry.
     *
     * @param degree the degree of the cogenerator
     * @param entries the inverse polynomials, keyed by the numbers of the generators; a missing
     *     entry is zero
     * @return this builder
     * @throws IllegalArgumentException if the degree does not fit the grading group, a key is not
     *     the number of a generator, or an entry belongs to another ring, has the wrong degree or
     *     is not contracted to zero by the ring's ideal
     */
    public Builder<T> cogenerator(Degree degree, Map<Integer, Form<T>> entries) {
      Degree cogenerator = ring.variables.normalize(degree);
      SortedMap<Integer, Form<T>> row = new TreeMap<>(entries);
      row.values().removeIf(Form::isZero);
      row.forEach(
          (j, entry) -> {
            checkArgument(
                j >= 0 && j < generators.size(),
                "index %s is out of range: there are %s generators",
                j,
                generators.size());
            ring.checkOwns(entry);
            Degree needed = ring.variables.sum(cogenerator, generators.get(j).negate());
            checkArgument(
                entry.degree().equals(needed),
                "an entry is not allowed: %s has degree %s, but generator %s needs %s",
                Text.abridge(entry.toString()),
                entry.degree(),
                j,
                needed);
            for (Form<T> g : ring.ideal()) {
              checkArgument(
                  kills(g, entry),
                  "an entry is not allowed: the ideal's %s does not kill %s",
                  Text.abridge(g.toString()),
                  Text.abridge(entry.toString()));
            }
          });
      cogenerators.add(cogenerator);
      rows.add(row);
      return this;
    }

    private boolean kills(Form<T> g, Form<T> inverse) {
      Arithmetic<T> arithmetic = Arithmetic.of(ring.field());
      Map<Monomial, Integer> index = new HashMap<>();
      List<Vector<T>> contractions = new ArrayList<>();
      for (Monomial u : g.terms.keySet()) {
        Map<Integer, T> entries = new HashMap<>();
        inverse.terms.forEach(
            (v, c) -> {
              if (u.divides(v)) {
                entries.put(index.computeIfAbsent(v.over(u), unused -> index.size()), c);
              }
            });
        contractions.add(SparseMatrix.vector(arithmetic, entries));
      }
      Accumulator<T> sum = arithmetic.accumulator(index.size());
      sum.addCombination(arithmetic.vector(List.copyOf(g.terms.values())), contractions);
      return sum.lead() < 0;
    }

    /** {@return the matrix with the rows and columns that have been added} */
    public LocalMatrix<T> build() {
      return new LocalMatrix<>(ring, generators, cogenerators, rows);
    }
  }
}
