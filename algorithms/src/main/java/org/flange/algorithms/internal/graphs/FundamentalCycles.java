package org.flange.algorithms.internal.graphs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.flange.algorithms.internal.sweep.FreeMap;
import org.flange.field.Field;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.vectors.Scalars;
import org.flange.field.internal.vectors.SparseVector;
import org.flange.field.internal.vectors.Vector;
import org.flange.presentation.internal.grid.Points;
import org.flange.presentation.internal.indices.DisjointSets;
import org.flange.presentation.internal.indices.IntList;
import org.flange.presentation.internal.indices.Orders;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A basis of the cycles of a graph with one or two parameters. The edges are added as the second
 * parameter rises, and the spanning forest is kept least in the first. An edge that does not join
 * two trees closes a cycle, whose greatest edge then leaves the forest. The work is in proportion
 * to the lengths of the cycles.
 */
public final class FundamentalCycles<T> {
  private final Graph graph;
  private final DisjointSets trees;
  private final int[] sizes;

  /**
   * The half-edge 2e + s from each vertex to its parent starts at end s of edge e; −1 at a root.
   */
  private final int[] up;

  /** The coefficient with which each half-edge leads from its start to its other end. */
  private final Scalars<T> steps;

  private final int[] lastVisit;
  private final IntList path = new IntList();
  private final IntList degrees = new IntList();
  private final List<Vector<T>> cycles = new ArrayList<>();

  private FundamentalCycles(Graph graph, SparseMatrix<T> boundary) {
    this.graph = graph;
    trees = new DisjointSets(graph.ground() + 1);
    sizes = new int[graph.ground() + 1];
    up = new int[sizes.length];
    lastVisit = new int[sizes.length];
    Arrays.fill(sizes, 1);
    Arrays.fill(up, -1);
    Arrays.fill(lastVisit, -1);
    Field<T> field = boundary.field();
    steps = boundary.arithmetic().scalars(2 * boundary.width());
    for (int e = 0; e < boundary.width(); e++) {
      SparseVector<T> column = boundary.column(e);
      T inverse = column.weight() == 0 ? field.one() : field.invert(column.values().get(0));
      steps.set(2 * e, field.negate(inverse));
      steps.set(2 * e + 1, inverse);
    }
  }

  /**
   * The cycles of the graph of a boundary map. No two have the same last edge.
   *
   * @param axes those by which the edges are sorted
   */
  public static <T> FreeMap<T> of(Graph graph, SparseMatrix<T> boundary, int[] axes) {
    var found = new FundamentalCycles<>(graph, boundary);
    Context context = Context.current();
    int[] rising = Arrays.copyOfRange(axes, 1, axes.length);
    for (int edge : graph.edges.sort(Orders.identity(boundary.width()), rising)) {
      context.checkInterrupt();
      found.add(edge);
    }
    return new FreeMap<>(
        new Points(axes.length, found.degrees.toArray()),
        graph.edges,
        new SparseMatrix<>(boundary.arithmetic(), boundary.width(), found.cycles));
  }

  private int start(int half) {
    return graph.end(half >> 1, half & 1);
  }

  private int parent(int vertex) {
    return up[vertex] < 0 ? vertex : start(up[vertex] ^ 1);
  }

  private void add(int edge) {
    int a = trees.root(graph.end(edge, 0));
    int b = trees.root(graph.end(edge, 1));
    if (a != b) {
      hang(sizes[a] < sizes[b] ? 2 * edge : 2 * edge + 1, -1);
      trees.attach(a, b);
      sizes[b] += sizes[a];
      return;
    }
    int top = commonAncestor(edge);
    path.clear();
    path.add(2 * edge);
    // The cycle runs along the edge, climbs from its second end, and descends to its first.
    int greatest = edge;
    int side = -1;
    for (int s = 0; s < 2; s++) {
      for (int v = graph.end(edge, s); v != top; v = parent(v)) {
        path.add(up[v] ^ (1 - s));
        if (up[v] >> 1 > greatest) {
          greatest = up[v] >> 1;
          side = s;
        }
      }
    }
    keepCycle(edge, greatest);
    if (side >= 0) {
      hang(2 * edge + side, greatest);
    }
  }

  /** Climbs from both ends of an edge in turn, until one climb meets the trail of the other. */
  private int commonAncestor(int edge) {
    int a = graph.end(edge, 0);
    int b = graph.end(edge, 1);
    lastVisit[a] = edge;
    while (lastVisit[b] != edge) {
      lastVisit[b] = edge;
      if (up[a] < 0) {
        b = parent(b);
      } else {
        int next = parent(a);
        a = b;
        b = next;
      }
    }
    return b;
  }

  /** Hangs a vertex from a half-edge, and reverses the path above it up to an edge that leaves. */
  private void hang(int half, int leaving) {
    for (int next = half; next >= 0 && next >> 1 != leaving; ) {
      int vertex = start(next);
      int old = up[vertex];
      up[vertex] = next;
      next = old < 0 ? -1 : old ^ 1;
    }
  }

  private void keepCycle(int edge, int greatest) {
    int[] indices = path.toArray();
    Arrays.sort(indices);
    Scalars<T> values = steps.create(indices.length);
    for (int k = 0; k < indices.length; k++) {
      values.copy(k, steps, indices[k]);
      indices[k] >>= 1;
    }
    cycles.add(new SparseVector<>(indices, values));
    for (int k = 0; k < graph.edges.parameters(); k++) {
      degrees.add(Math.max(graph.edges.get(edge, k), graph.edges.get(greatest, k)));
    }
  }
}
