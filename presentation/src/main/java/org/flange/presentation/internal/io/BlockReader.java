package org.flange.presentation.internal.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flange.field.Field;
import org.flange.field.internal.Kernel;
import org.flange.field.internal.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.Cells;
import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.GridDraft;
import org.flange.presentation.internal.IntList;
import org.flange.presentation.internal.SparseMatrix;

/** Reads the blocks of cells that scc2020 and firep share, highest dimension first. */
final class BlockReader {
  private final Reading reading;
  private final Lines lines;
  private final int[] sizes;
  private final GridDraft grid;
  private final List<Cells.Draft> cells = new ArrayList<>();
  private final List<Entries> entries = new ArrayList<>();
  private boolean lastOmitted;

  /** Reads to the end of the file, starting with the current line. */
  BlockReader(Reading reading, int parameters, int[] sizes) {
    this.reading = reading;
    this.sizes = sizes;
    lines = reading.lines;
    grid = new GridDraft(parameters, reading.options.gradingOr(Grading.REAL));
    for (int block = 0; block < sizes.length; block++) {
      cells.add(new Cells.Draft(grid));
      entries.add(new Entries());
      lastOmitted = block == sizes.length - 1 && sizes[block] > 0 && !lines.isOpen();
      for (int cell = 0; cell < sizes[block] && !lastOmitted; cell++) {
        if (!lines.isOpen()) {
          throw truncated(block, cell);
        }
        readCell(block);
        lines.next();
      }
    }
    checkArgument(!lines.isOpen(), "there are more lines than the block sizes declare");
  }

  private IllegalArgumentException truncated(int block, int cell) {
    return new IllegalArgumentException(
        "the file ends after "
            + cell
            + " of the "
            + sizes[block]
            + " lines declared for block "
            + (block + 1)
            + "; is it truncated?");
  }

  private void readCell(int block) {
    boolean separated = lines.contains(';');
    do {
      cells.get(block).addBirth(reading.grade(grid.parameters()));
    } while (separated && !lines.accept(';'));
    cells.get(block).endCell();
    entries
        .get(block)
        .readSparse(
            lines, block + 1 < sizes.length ? sizes[block + 1] : 0, "cells of the next block");
  }

  /** The first line that gives a coefficient, or 0. */
  int firstExplicitLine() {
    return entries.stream()
        .mapToInt(Entries::firstExplicitLine)
        .filter(line -> line > 0)
        .findFirst()
        .orElse(0);
  }

  <T> Homology<T> homology(Field<T> field, int k) {
    int top = sizes.length - 1;
    if (lastOmitted && k == 0) {
      throw truncated(top, 0);
    }
    Kernel<T> kernel = Kernel.of(field);
    List<SparseMatrix<T>> boundaries = new ArrayList<>();
    for (int block = 0; block <= top; block++) {
      boundaries.add(entries.get(block).columns(kernel, block < top ? sizes[block + 1] : 0, lines));
    }
    int[] listed = lastOmitted && top > 0 ? standInForLastBlock(boundaries) : new int[0];
    Complex<T> complex =
        Complex.of(grid, Lists.reverse(cells), List.copyOf(Lists.reverse(boundaries)))
            .checked(
                new Complex.Naming() {
                  @Override
                  public String name(int dimension, int cell) {
                    return dimension == 0 && lastOmitted
                        ? "cell " + listed[cell] + " of the last block"
                        : "the cell on line " + entries.get(top - dimension).line(cell);
                  }

                  @Override
                  public RuntimeException fault(int dimension, int cell, String cause) {
                    return lines.error(entries.get(top - dimension).line(cell), cause);
                  }
                });
    return reading.homology(complex, k);
  }

  /** Unlisted cells are always present. Only those in use are made, whatever size was declared. */
  private <T> int[] standInForLastBlock(List<SparseMatrix<T>> boundaries) {
    int top = sizes.length - 1;
    int[] used = entries.get(top - 1).usedIndices();
    List<Degree> always =
        List.of(Degree.of(grid.parameters(), axis -> Coordinate.NEGATIVE_INFINITY));
    Arrays.stream(used).forEach(cell -> cells.get(top).add(always));
    SparseMatrix<T> above = boundaries.get(top - 1);
    boundaries.set(
        top - 1,
        SparseMatrix.of(
            above.kernel(),
            used.length,
            above.width(),
            j -> above.column(j).reindex(i -> Arrays.binarySearch(used, i))));
    boundaries.set(top, SparseMatrix.zero(above.kernel(), 0, used.length));
    return used;
  }

  static int[] sizes(Lines lines) {
    var sizes = new IntList();
    while (lines.hasMore()) {
      sizes.add(lines.count("the size of a block", Limit.CELLS));
      Limit.BLOCKS.check(sizes.size());
    }
    return sizes.toArray();
  }
}
