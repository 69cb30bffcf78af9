package org.flange.presentation.internal;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.flange.field.Field;
import org.flange.field.internal.Kernel;
import org.flange.field.internal.Text;
import org.flange.field.internal.Vector;
import org.flange.presentation.Degree;
import org.flange.presentation.Grading;

/**
 * Filtered simplices on their way to a chain complex. Each may carry the line that it came from.
 */
public final class Simplices {
  private final GridDraft grid;
  private final List<Cells.Draft> cells = new ArrayList<>();
  private final List<List<Simplex>> byDimension = new ArrayList<>();
  private final Map<List<Integer>, Simplex> byVertices = new HashMap<>();

  private record Simplex(List<Integer> vertices, int index, int line) {
    String name() {
      return Simplices.name(vertices) + (line > 0 ? " on line " + line : "");
    }
  }

  public Simplices(int parameters, Grading grading) {
    grid = new GridDraft(parameters, grading);
    reach(0);
  }

  private static String name(List<Integer> vertices) {
    return "the simplex " + Text.abridge(vertices.toString().replace(",", ""));
  }

  private void reach(int dimension) {
    while (cells.size() <= dimension) {
      cells.add(new Cells.Draft(grid));
      byDimension.add(new ArrayList<>());
    }
  }

  public void add(int[] vertices, List<Degree> births, int line) {
    int[] sorted = vertices.clone();
    Arrays.sort(sorted);
    checkArgument(sorted.length > 0, "a simplex needs a vertex");
    for (int k = 1; k < sorted.length; k++) {
      checkArgument(sorted[k - 1] != sorted[k], "vertex %s is repeated", sorted[k]);
    }
    Simplex earlier = byVertices.get(Ints.asList(sorted));
    if (earlier != null) {
      throw new IllegalArgumentException(
          "this repeats " + earlier.name() + "; give all its births together");
    }
    int dimension = sorted.length - 1;
    reach(dimension);
    cells.get(dimension).add(births);
    var simplex = new Simplex(Ints.asList(sorted), byDimension.get(dimension).size(), line);
    byDimension.get(dimension).add(simplex);
    byVertices.put(simplex.vertices, simplex);
  }

  public <T> Complex<T> chains(Field<T> field, Blame line) {
    Kernel<T> kernel = Kernel.of(field);
    List<SparseMatrix<T>> boundaries = new ArrayList<>();
    int height = 0;
    for (List<Simplex> simplices : byDimension) {
      boundaries.add(
          SparseMatrix.of(
              kernel, height, simplices.size(), j -> boundary(kernel, simplices.get(j), line)));
      height = simplices.size();
    }
    return Complex.of(grid, cells, boundaries)
        .checked(
            new Complex.Naming() {
              @Override
              public String name(int dimension, int cell) {
                return byDimension.get(dimension).get(cell).name();
              }

              @Override
              public RuntimeException fault(int dimension, int cell, String cause) {
                return line.on(byDimension.get(dimension).get(cell).line, cause);
              }
            });
  }

  private <T> Vector<T> boundary(Kernel<T> kernel, Simplex simplex, Blame line) {
    Map<Integer, T> entries = new HashMap<>();
    for (int k = 0; k < simplex.vertices.size() && simplex.vertices.size() > 1; k++) {
      List<Integer> vertices = new ArrayList<>(simplex.vertices);
      vertices.remove(k);
      Simplex face = byVertices.get(vertices);
      if (face == null) {
        throw line.on(
            simplex.line, "a face of " + name(simplex.vertices) + " is missing: " + name(vertices));
      }
      entries.put(face.index, kernel.field().of(k % 2 == 0 ? 1 : -1));
    }
    return SparseMatrix.vector(kernel, entries);
  }
}
