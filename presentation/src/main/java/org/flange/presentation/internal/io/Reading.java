package org.flange.presentation.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.flange.presentation.Degree;
import org.flange.presentation.Homology;
import org.flange.presentation.internal.Complex;
import org.flange.presentation.internal.Cores;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.Format;

/**
 * The state of one file being read: its lines, the options, and what it says besides the module.
 */
public final class Reading {
  final Lines lines;
  final Options options;
  int declaredHomology;
  private final List<String> notes = new ArrayList<>();
  private final Map<Integer, Axis> axes = new HashMap<>();

  public Reading(Lines lines, Options options) {
    this.lines = lines;
    this.options = options;
  }

  void note(String text) {
    notes.add(text);
  }

  public List<String> notes() {
    return notes;
  }

  public List<Axis> axes(int parameters) {
    return IntStream.range(0, parameters).mapToObj(this::axis).toList();
  }

  private Axis axis(int k) {
    return axes.getOrDefault(k, Axis.PLAIN);
  }

  void label(int k, String label) {
    axes.put(k, new Axis(label, axis(k).reversed()));
  }

  void reverse(int k) {
    if (!axis(k).reversed()) {
      note(
          "axis "
              + (k + 1)
              + " is reversed: it is taken as descending, so its coordinates are negated in results and options");
    }
    axes.put(k, new Axis(axis(k).label(), true));
  }

  /** The next degree of another tool's file, with every axis made ascending. */
  Degree grade(int parameters) {
    Degree degree = lines.degree(parameters);
    return axes.isEmpty()
        ? degree
        : Degree.of(parameters, k -> axis(k).reversed() ? degree.get(k).negate() : degree.get(k));
  }

  <T> Homology<T> homology(Complex<T> complex, int k) {
    note("H" + k + " over " + complex.kernel().field().name());
    return Cores.get().wrap(complex).homology(k);
  }

  void ignoreHomology(Format format) {
    if (options.homology() != null) {
      note("the choice of homology is ignored: a " + format + " file holds one module");
    }
  }
}
