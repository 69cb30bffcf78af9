package org.flange.presentation.internal.polynomials;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.forms.Blame;
import org.flange.presentation.internal.forms.Cells;
import org.flange.presentation.internal.forms.Complex;
import org.flange.presentation.internal.forms.RankedFlange;
import org.flange.presentation.internal.grid.GridDraft;
import org.flange.presentation.internal.grid.IntList;
import org.flange.presentation.internal.grid.Orders;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.matrix.SparseMatrix;
import org.jspecify.annotations.Nullable;

/** A matrix of terms as a text gives it, and the ℤⁿ-grading that its entries imply. */
public final class TermMatrix<T> {
  private record Entry<T>(int row, int column, TermParser.Term<T> term, int place) {}

  private final TermParser<T> ring;
  private final Degree origin;
  private final List<Entry<T>> entries = new ArrayList<>();

  // The degrees that the text gives.
  private final List<@Nullable Degree> rows = new ArrayList<>();
  private final List<@Nullable Degree> columns = new ArrayList<>();

  public TermMatrix(TermParser<T> ring) {
    this.ring = ring;
    origin = Degree.of(new long[ring.variables().size()]);
  }

  public int height() {
    return rows.size();
  }

  public int width() {
    return columns.size();
  }

  /** Makes the matrix at least so large. */
  public void reach(int height, int width) {
    Limit.TOTAL_DIMENSION.check(Math.max(height, width));
    while (rows.size() < height) {
      rows.add(null);
    }
    while (columns.size() < width) {
      columns.add(null);
    }
  }

  public void rowDegree(int row, @Nullable Degree degree) {
    reach(row + 1, 0);
    rows.set(row, degree);
  }

  /** Takes the rows of a free module as the columns of this matrix. */
  public void takeSource(TermMatrix<T> source) {
    columns.addAll(source.rows);
  }

  public void putAll(TermMatrix<T> other) {
    reach(other.height(), other.width());
    entries.addAll(other.entries);
  }

  /** Sets an entry, whose place in the text a {@link Blame} will be told. */
  public void put(int row, int column, String text, int place) {
    put(row, column, ring.parse(text), place);
  }

  /** Sets an entry, where null is zero. */
  public void put(int row, int column, TermParser.@Nullable Term<T> term, int place) {
    reach(row + 1, column + 1);
    if (term != null) {
      entries.add(new Entry<>(row, column, term, place));
    }
  }

  /** Adds the columns of another matrix, on the rows from the given one on. */
  public void append(TermMatrix<T> other, int firstRow) {
    int shift = width();
    reach(firstRow + other.height(), shift + other.width());
    other.entries.forEach(
        entry ->
            entries.add(
                new Entry<>(firstRow + entry.row, shift + entry.column, entry.term, entry.place)));
  }

  public TermMatrix<T> copy() {
    var copy = new TermMatrix<>(ring);
    copy.entries.addAll(entries);
    copy.rows.addAll(rows);
    copy.columns.addAll(columns);
    return copy;
  }

  /** Hears of the entries that are not zero. */
  public interface Visitor<T> {
    void entry(int row, int column, TermParser.Term<T> term);
  }

  public void forEach(Visitor<T> visitor) {
    entries.forEach(entry -> visitor.entry(entry.row, entry.column, entry.term));
  }

  public boolean hasAllRowDegrees() {
    return !rows.contains(null);
  }

  /** Tells whether no column has two entries, so that the module is the same over every field. */
  public boolean isMonomial() {
    var used = new BitSet();
    entries.forEach(entry -> used.set(entry.column));
    return used.cardinality() == entries.size();
  }

  /** The map of free modules, with each inferred degree passed through a function. */
  public Complex<T> graded(Grading grading, UnaryOperator<Degree> relabel, Blame place) {
    List<@Nullable Degree> degrees = infer(place);
    var grid = new GridDraft(ring.variables().size(), grading);
    List<Cells.Draft> cells = List.of(new Cells.Draft(grid), new Cells.Draft(grid));
    for (int node = 0; node < degrees.size(); node++) {
      Cells.Draft block = cells.get(node < height() ? 0 : 1);
      block.addBirth(relabel.apply(requireNonNull(degrees.get(node))));
      block.endCell();
    }
    Arithmetic<T> arithmetic = Arithmetic.of(ring.field());
    List<Vector<T>> vectors = new ArrayList<>(Collections.nCopies(width(), arithmetic.zero()));
    List<Entry<T>> sorted = new ArrayList<>(entries);
    sorted.sort(Comparator.<Entry<T>>comparingInt(Entry::column).thenComparingInt(Entry::row));
    for (int from = 0, to = 0; from < sorted.size(); from = to) {
      while (to < sorted.size() && sorted.get(to).column == sorted.get(from).column) {
        to++;
      }
      List<Entry<T>> column = sorted.subList(from, to);
      int[] indices = new int[column.size()];
      Arrays.setAll(indices, k -> column.get(k).row);
      vectors.set(
          column.get(0).column, arithmetic.vector(indices, k -> column.get(k).term.coefficient()));
    }
    return Complex.of(
        grid,
        cells,
        List.of(
            SparseMatrix.zero(arithmetic, 0, height()),
            new SparseMatrix<>(arithmetic, height(), vectors)));
  }

  /**
   * The degrees of the rows and then of the columns, spread along the entries. Given degrees go
   * first.
   */
  private List<@Nullable Degree> infer(Blame place) {
    List<@Nullable Degree> degrees = new ArrayList<>(rows);
    degrees.addAll(columns);
    // Each entry is in the linked lists of its row and of its column.
    int[] first = new int[degrees.size()];
    int[] next = new int[2 * entries.size()];
    Arrays.fill(first, -1);
    for (int end = next.length - 1; end >= 0; end--) {
      next[end] = first[node(end)];
      first[node(end)] = end;
    }
    var reached = new BitSet();

    for (int start :
        Ints.concat(
            Orders.where(first.length, node -> degrees.get(node) != null),
            Orders.identity(first.length))) {
      if (reached.get(start)) {
        continue;
      }
      boolean given = degrees.get(start) != null;
      degrees.set(start, given ? degrees.get(start) : origin);
      var block = new IntList();
      block.add(start);
      reached.set(start);
      Degree least = origin;
      for (int k = 0; k < block.size(); k++) {
        Degree own = requireNonNull(degrees.get(block.get(k)));
        least = block.get(k) < height() ? least.meet(own) : least;
        for (int end = first[block.get(k)]; end >= 0; end = next[end]) {
          int other = node(end ^ 1);
          // Every entry is checked from its row, so a column only has to find new rows.
          if (end % 2 == 0 || !reached.get(other)) {
            degrees.set(other, across(end, own, degrees.get(other), place));
          }
          if (!reached.get(other)) {
            reached.set(other);
            block.add(other);
          }
        }
      }
      for (int k = 0; k < block.size() && !given && !least.equals(origin); k++) {
        degrees.set(block.get(k), requireNonNull(degrees.get(block.get(k))).add(least.negate()));
      }
    }
    return degrees;
  }

  private int node(int end) {
    return end % 2 == 0 ? entries.get(end / 2).row : height() + entries.get(end / 2).column;
  }

  private Degree across(int end, Degree own, @Nullable Degree known, Blame place) {
    Entry<T> entry = entries.get(end / 2);
    Degree exponents = entry.term.exponents();
    Degree step = end % 2 == 0 ? exponents : exponents.negate();
    // The row of an ideal lies at the origin, and its many columns need no copies of their
    // exponents.
    Degree implied = own.equals(origin) ? step : own.add(step);
    if (known != null && !known.equals(implied)) {

      throw place.on(
          entry.place,
          "the matrix has no Z^n-grading: the entry "
              + Text.abridge(ring.monomials.format(exponents))
              + " in row "
              + (entry.row + 1)
              + ", column "
              + (entry.column + 1)
              + " would have to be a multiple of "
              + Text.abridge(
                  ring.monomials.format(
                      end % 2 == 0 ? known.add(own.negate()) : own.add(known.negate())))
              + " by a scalar"
              + TermParser.OTHER_GRADINGS);
    }
    return implied;
  }

  /** The image of a map of free modules, which lies in the injective hull of its target. */
  public static <T> RankedFlange<T> image(Complex<T> map) {
    Points always = Points.constant(map.grid().parameters(), map.cells(0).count(), Points.INFINITY);
    return new RankedFlange<>(map.grid(), map.cells(1).births(), always, map.boundary(1));
  }

  /**
   * The Stanley–Reisner ring whose facets are these square-free monomials: each is a cogenerator.
   */
  public static <T> RankedFlange<T> faceRing(Field<T> field, int parameters, List<Degree> facets) {
    Arithmetic<T> arithmetic = Arithmetic.of(field);
    for (Degree facet : facets) {
      checkArgument(
          Collections.max(facet.coordinates()).compareTo(Coordinate.of(1)) <= 0,
          "a facet cannot have a vertex twice");
    }
    return RankedFlange.of(
        parameters,
        Grading.INTEGER,
        List.of(Degree.of(new long[parameters])),
        Lists.transform(
            facets,
            facet ->
                Degree.of(
                    parameters,
                    k -> facet.get(k).signum() > 0 ? Coordinate.INFINITY : Coordinate.of(0))),
        SparseMatrix.of(arithmetic, 1, facets.size(), j -> arithmetic.unit(0)).transpose());
  }
}
