package org.flange.algorithms.internal.monomial;

import com.google.common.primitives.Longs;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.field.Field;
import org.flange.field.internal.running.Limit;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.internal.grid.Orders;
import org.jspecify.annotations.Nullable;

/**
 * The reduced homology of the simplicial complex that has some given non-faces, on up to 64
 * vertices. One object serves many complexes in turn, on one thread.
 *
 * <p>A binary tree splits the faces by one vertex after another, into those without it (the
 * deletion) and those with it (the link). A branch ends when some vertex lies in no non-face, so
 * that its faces pair off along that vertex, or when one face is left, which is <em>critical</em>.
 * This is a Morse matching, and the critical faces carry the homology. Where no two of them differ
 * in size by one, nothing is left to compute. Otherwise their boundaries are followed through the
 * matching, and the ranks of those small matrices are taken over the field.
 */
final class IndependenceComplex<T> {
  /** The dimension of the homology that faces of each size carry; size s is dimension s − 1. */
  final int[] homology = new int[Long.SIZE + 1];

  private final Arithmetic<T> arithmetic;
  private final long[] neighbours = new long[Long.SIZE];
  private final long[] partners = new long[Long.SIZE];
  private final int[] incidence = new int[Long.SIZE];
  private long[] nonFaces = new long[256];
  private int count;

  // The nodes of the tree. A split has its deletion just after it, and the place of its link here.
  // A leaf has a negative code here instead.
  private static final int CONE = -1;
  private static final int CRITICAL = -2;
  private int[] links = new int[64];
  private byte[] vertices = new byte[64];
  private int nodes;

  private long[] criticals = new long[16];
  private int criticalCount;
  private final Map<Long, long @Nullable []> flows = new HashMap<>();

  IndependenceComplex(Arithmetic<T> arithmetic) {
    this.arithmetic = arithmetic;
  }

  /** Starts a new complex. */
  void clear() {
    count = 0;
  }

  /** Adds a non-face, as a set of bits. It must not be empty, but need not be minimal. */
  void addNonFace(long set) {
    for (int k = count - 1; k >= 0; k--) {
      if ((nonFaces[k] & ~set) == 0) {
        return;
      }
      if ((set & ~nonFaces[k]) == 0) {
        nonFaces[k] = nonFaces[--count];
      }
    }
    addMinimalNonFace(set);
  }

  /** Adds a non-face that is known neither to contain another nor to lie in one. */
  void addMinimalNonFace(long set) {
    reserve(count + 1);
    nonFaces[count++] = set;
  }

  private void reserve(int size) {
    if (size > nonFaces.length) {
      nonFaces = Arrays.copyOf(nonFaces, 2 * size);
    }
  }

  /** Fills in the {@link #homology} of the complex on these vertices. */
  void compute(long all) {
    Arrays.fill(homology, 0, Long.bitCount(all) + 1, 0);
    nodes = 0;
    criticalCount = 0;
    long free = all;
    int end = 0;
    for (int k = 0; k < count; k++) {
      if (Long.bitCount(nonFaces[k]) == 1) {
        free &= ~nonFaces[k];
      } else {
        nonFaces[end++] = nonFaces[k];
      }
    }
    grow(free, 0, 0, end);
    int rankBelow = 0;
    for (int size = 0; size <= Long.bitCount(all); size++) {
      int rank =
          size < Long.SIZE && homology[size] > rankBelow && homology[size + 1] > 0 ? rank(size) : 0;
      homology[size] -= rankBelow + rank;
      rankBelow = rank;
    }
  }

  /**
   * Builds the tree of the faces that consist of the chosen vertices and some free ones. The
   * minimal non-faces among the free vertices, each with two or more, are a range of the array.
   */
  private void grow(long free, long chosen, int from, int to) {
    int node = nodes++;
    if (node == links.length) {
      Limit.BETTI_TREE.check(2L * node);
      links = Arrays.copyOf(links, 2 * node);
      vertices = Arrays.copyOf(vertices, 2 * node);
    }
    long covered = 0;
    for (int k = from; k < to; k++) {
      covered |= nonFaces[k];
    }
    if (free == 0) {
      links[node] = CRITICAL;
      criticals =
          criticalCount == criticals.length
              ? Arrays.copyOf(criticals, 2 * criticalCount)
              : criticals;
      criticals[criticalCount++] = chosen;
      homology[Long.bitCount(chosen)]++;
    } else if (covered != free) {
      links[node] = CONE;
      vertices[node] = (byte) Long.numberOfTrailingZeros(free & ~covered);
    } else {
      int vertex = pivot(free, from, to);
      long bit = 1L << vertex;
      long excluded = partners[vertex];
      vertices[node] = (byte) vertex;
      reserve(2 * to - from);
      grow(free & ~bit, chosen, to, copyWithout(bit, from, to));
      links[node] = nodes;
      grow(free & ~bit & ~excluded, chosen | bit, to, link(bit, excluded, from, to));
    }
  }

  /**
   * The vertex to split by. It is best if its link is a cone. Otherwise it is the busiest neighbour
   * of the least busy vertex, which then soon lies in no non-face.
   */
  private int pivot(long free, int from, int to) {
    for (long rest = free; rest != 0; rest &= rest - 1) {
      int v = Long.numberOfTrailingZeros(rest);
      neighbours[v] = 0;
      partners[v] = 0;
      incidence[v] = 0;
    }
    for (int k = from; k < to; k++) {
      long set = nonFaces[k];
      long pair = Long.bitCount(set) == 2 ? set : 0;
      for (long rest = set; rest != 0; rest &= rest - 1) {
        int v = Long.numberOfTrailingZeros(rest);
        long others = ~(1L << v);
        neighbours[v] |= set & others;
        partners[v] |= pair & others;
        incidence[v]++;
      }
    }
    int quietest = Long.numberOfTrailingZeros(free);
    for (long rest = free; rest != 0; rest &= rest - 1) {
      int u = Long.numberOfTrailingZeros(rest);
      long isolating = free & ~(1L << u);
      for (long near = neighbours[u]; near != 0 && isolating != 0; near &= near - 1) {
        isolating &= partners[Long.numberOfTrailingZeros(near)];
      }
      if (isolating != 0) {
        return Long.numberOfTrailingZeros(isolating);
      }
      quietest = incidence[u] < incidence[quietest] ? u : quietest;
    }
    int busiest = Long.numberOfTrailingZeros(neighbours[quietest]);
    for (long near = neighbours[quietest]; near != 0; near &= near - 1) {
      int v = Long.numberOfTrailingZeros(near);
      busiest = incidence[v] > incidence[busiest] ? v : busiest;
    }
    return busiest;
  }

  /**
   * Copies the non-faces that avoid some vertices to the end of their range, and returns the new
   * end.
   */
  private int copyWithout(long avoided, int from, int to) {
    int end = to;
    for (int k = from; k < to; k++) {
      nonFaces[end] = nonFaces[k];
      end += (nonFaces[k] & avoided) == 0 ? 1 : 0;
    }
    return end;
  }

  /**
   * Likewise writes the minimal non-faces of a vertex's link, which lacks the vertex's partners.
   */
  private int link(long bit, long excluded, int from, int to) {
    int shrunk = to;
    for (int k = from; k < to; k++) {
      if ((nonFaces[k] & (bit | excluded)) == bit) {
        nonFaces[shrunk++] = nonFaces[k] & ~bit;
      }
    }
    int end = shrunk;
    for (int k = from; k < to; k++) {
      long set = nonFaces[k];
      boolean minimal = (set & (bit | excluded)) == 0;
      for (int j = to; j < shrunk && minimal; j++) {
        minimal = (nonFaces[j] & ~set) != 0;
      }
      if (minimal) {
        nonFaces[end++] = set;
      }
    }
    return end;
  }

  /**
   * The rank of the Morse boundary from the critical faces of the next size to those of this one.
   */
  private int rank(int size) {
    int height = 0;
    long[] targets = new long[criticalCount];
    for (int k = 0; k < criticalCount; k++) {
      targets[height] = criticals[k];
      height += Long.bitCount(criticals[k]) == size ? 1 : 0;
    }
    targets = Arrays.copyOf(targets, height);
    flows.clear();
    Field<T> field = arithmetic.field();
    EchelonBasis<T> span = null;
    for (int k = 0; k < criticalCount && (span == null || span.rank() < height); k++) {
      long[] column =
          Long.bitCount(criticals[k]) == size + 1
              ? boundary(criticals[k], criticals[k], targets)
              : null;
      if (column != null) {
        span = span == null ? EchelonBasis.of(arithmetic, height) : span;
        span.add(arithmetic.vector(Orders.identity(height), i -> field.of(column[i])));
      }
    }
    return span == null ? 0 : span.rank();
  }

  /**
   * The flows of the faces that lack one of some vertices of a face, with their signs; null is
   * zero.
   */
  private long @Nullable [] boundary(long face, long omissible, long[] targets) {
    long[] sum = null;
    long any = 0;
    for (long rest = omissible; rest != 0; rest &= rest - 1) {
      long bit = Long.lowestOneBit(rest);
      long[] flow = flow(face & ~bit, targets);
      if (flow != null) {
        sum = sum == null ? new long[targets.length] : sum;
        any = 0;
        for (int i = 0; i < sum.length; i++) {
          sum[i] = Math.addExact(sum[i], sign(face, bit) * flow[i]);
          any |= sum[i];
        }
      }
    }
    return any == 0 ? null : sum;
  }

  /** The combination of critical faces that a face equals, modulo the matched boundaries. */
  private long @Nullable [] flow(long face, long[] targets) {
    int node = 0;
    long chosen = 0;
    while (links[node] >= 0) {
      long bit = face & 1L << vertices[node];
      chosen |= bit;
      node = bit == 0 ? node + 1 : links[node];
    }
    if (links[node] == CRITICAL) {
      long[] unit = new long[targets.length];
      unit[Longs.indexOf(targets, face)] = 1;
      return unit;
    }
    long apex = 1L << vertices[node];
    if ((face & apex) != 0) {
      return null;
    }
    long[] flow = flows.get(face);
    if (flow == null && !flows.containsKey(face)) {
      // Omitting a free vertex stays in this cone and keeps its apex, so only chosen ones count.
      flow = boundary(face | apex, chosen, targets);
      for (int i = 0; flow != null && i < flow.length; i++) {
        flow[i] *= -sign(face, apex);
      }
      flows.put(face, flow);
    }
    return flow;
  }

  private static int sign(long face, long vertex) {
    return 1 - 2 * (Long.bitCount(face & (vertex - 1)) & 1);
  }
}
