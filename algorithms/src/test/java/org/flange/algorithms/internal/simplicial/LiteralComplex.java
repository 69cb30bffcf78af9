package org.flange.algorithms.internal.simplicial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.internal.betti.Extremes;
import org.flange.algorithms.internal.elimination.EchelonBasis;
import org.flange.field.internal.vectors.Arithmetic;
import org.flange.presentation.Coordinate;
import org.flange.presentation.internal.matrix.SparseMatrix;

/**
 * A simplicial complex as the list of all its faces, with homology straight from the definition.
 */
record LiteralComplex(int vertices, List<BitSet> nonFaces) {
  /** A seeded complex, whose non-faces have from two vertices up to the given number. */
  static LiteralComplex random(Random random, int vertices, int count, int largest) {
    Set<BitSet> sets = new LinkedHashSet<>();
    for (int k = 0; k < count; k++) {
      var set = new BitSet();
      random
          .ints(0, vertices)
          .distinct()
          .limit(largest - random.nextInt(8) / 7 * (largest - 2))
          .forEach(set::set);
      sets.add(set);
    }
    return new LiteralComplex(vertices, minimal(sets));
  }

  /** A seeded graph in which so many pairs are not joined, which makes its faces few. */
  static LiteralComplex denseGraph(Random random, int vertices, int missing) {
    List<BitSet> edges = new ArrayList<>();
    for (int a = 0; a < vertices; a++) {
      for (int b = 0; b < a; b++) {
        edges.add(set(a, b));
      }
    }
    Collections.shuffle(edges, random);
    return new LiteralComplex(vertices, edges.subList(missing, edges.size()));
  }

  /** The projective plane on six vertices, whose homology depends on the field. */
  static LiteralComplex projectivePlane() {
    return new LiteralComplex(
        6,
        Stream.of("012", "013", "024", "035", "045", "125", "134", "145", "234", "235")
            .map(digits -> set(digits.chars().map(c -> c - '0').toArray()))
            .toList());
  }

  static BitSet set(int... vertices) {
    var set = new BitSet();
    Arrays.stream(vertices).forEach(set::set);
    return set;
  }

  static List<BitSet> minimal(Set<BitSet> sets) {
    return sets.stream()
        .filter(set -> sets.stream().noneMatch(other -> !other.equals(set) && lies(other, set)))
        .toList();
  }

  static boolean lies(BitSet lesser, BitSet greater) {
    for (int v = lesser.nextSetBit(0); v >= 0; v = lesser.nextSetBit(v + 1)) {
      if (!greater.get(v)) {
        return false;
      }
    }
    return true;
  }

  List<BitSet> faces() {
    List<BitSet> faces = new ArrayList<>(List.of(new BitSet()));
    for (int v = 0; v < vertices; v++) {
      int vertex = v;
      List<BitSet> relevant = nonFaces.stream().filter(set -> set.length() == vertex + 1).toList();
      for (BitSet face : List.copyOf(faces)) {
        var larger = (BitSet) face.clone();
        larger.set(v);
        if (relevant.stream().noneMatch(set -> lies(set, larger))) {
          faces.add(larger);
        }
      }
    }
    return faces;
  }

  /** The dimension of the reduced homology that the faces of a size carry in the link of a face. */
  static <T> int homology(List<BitSet> faces, BitSet base, int size, Arithmetic<T> arithmetic) {
    List<List<BitSet>> bySize =
        IntStream.rangeClosed(size - 1, size + 1)
            .mapToObj(
                s ->
                    faces.stream()
                        .filter(
                            face ->
                                face.cardinality() == base.cardinality() + s && lies(base, face))
                        .toList())
            .toList();
    return bySize.get(1).size()
        - rank(bySize.get(1), bySize.get(0), arithmetic)
        - rank(bySize.get(2), bySize.get(1), arithmetic);
  }

  private static <T> int rank(List<BitSet> columns, List<BitSet> rows, Arithmetic<T> arithmetic) {
    Map<BitSet, Integer> places = new HashMap<>();
    rows.forEach(row -> places.put(row, places.size()));
    var span = EchelonBasis.of(arithmetic, rows.size());
    for (BitSet face : columns) {
      Map<Integer, T> entries = new HashMap<>();
      int[] vertices = face.stream().toArray();
      for (int k = 0; k < vertices.length; k++) {
        var smaller = (BitSet) face.clone();
        smaller.clear(vertices[k]);
        if (places.containsKey(smaller)) {
          entries.put(places.get(smaller), arithmetic.field().of(k % 2 == 0 ? 1 : -1));
        }
      }
      span.add(SparseMatrix.vector(arithmetic, entries));
    }
    return span.rank();
  }

  /** Hochster's formula for local cohomology, on every face. */
  <T> Extremes extremes(Arithmetic<T> arithmetic) {
    List<BitSet> faces = faces();
    int greatest = faces.stream().mapToInt(BitSet::cardinality).max().orElseThrow();
    int depth = greatest;
    int regularity = 0;
    for (BitSet face : faces) {
      List<BitSet> star = faces.stream().filter(other -> lies(face, other)).toList();
      for (int size = 0; size <= greatest - face.cardinality(); size++) {
        if (homology(star, face, size, arithmetic) > 0) {
          depth = Math.min(depth, face.cardinality() + size);
          regularity = Math.max(regularity, size);
        }
      }
    }
    return new Extremes(vertices - depth, Coordinate.of(regularity));
  }

  Polarised polarised() {
    return new Polarised(vertices, nonFaces);
  }
}
