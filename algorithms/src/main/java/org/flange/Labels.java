package org.flange;

import static com.google.common.base.Preconditions.checkArgument;

import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.flange.algorithms.QuotientRing;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Homology;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.internal.grid.Decimals;
import org.flange.presentation.internal.polynomials.Monomials;
import org.flange.presentation.io.Axis;
import org.flange.presentation.io.Format;
import org.flange.presentation.io.ModuleFile;
import org.jspecify.annotations.Nullable;

/**
 * What is known of a module besides its mathematics.
 *
 * @param variables the names of the variables, or none if nobody has named them
 * @param ring the quotient ring that the module is over, or null for the polynomial ring
 * @param notes remarks on how its file was understood
 * @param format the format of that file, or null
 * @param points the point cloud whose homology it is, or none
 * @param title what pictures call it, such as H1; or empty
 * @param script the script that defines it, with its twists and its last question; or null
 */
record Labels(
    List<Axis> axes,
    List<String> variables,
    @Nullable QuotientRing ring,
    List<String> notes,
    @Nullable Format format,
    List<List<Coordinate>> points,
    String title,
    @Nullable ModuleFile<?> script) {
  static Labels plain(GradedModule<?> module) {
    return new Labels(
        Collections.nCopies(module.parameters(), Axis.PLAIN),
        List.of(),
        null,
        List.of(),
        null,
        List.of(),
        titleOf(module),
        null);
  }

  private static String titleOf(GradedModule<?> module) {
    return module instanceof Homology<?> homology ? "H" + homology.index() : "";
  }

  static Labels of(ModuleFile<?> file) {
    return new Labels(
            file.axes(),
            file.namesVariables() ? file.variables() : List.of(),
            null,
            file.notes(),
            file.format(),
            file.points(),
            titleOf(file.module()),
            file.format() == Format.MACAULAY2 || file.format() == Format.SINGULAR ? file : null)
        .over(file.ringIdeal());
  }

  Labels withAxes(List<Axis> others) {
    checkArgument(others.size() == axes.size(), "expected %s axes", axes.size());
    return new Labels(List.copyOf(others), variables, ring, notes, format, points, title, script);
  }

  Labels withVariables(List<String> names) {
    checkArgument(names.size() == axes.size(), "expected %s", Text.count(axes.size(), "variable"));
    return new Labels(
            axes, new Monomials(names).names(), ring, notes, format, points, title, script)
        .withAxes(
            IntStream.range(0, names.size())
                .mapToObj(k -> new Axis(names.get(k), axes.get(k).reversed()))
                .toList());
  }

  /** The labels of the same module in another form. */
  Labels restated() {
    return new Labels(axes, variables, ring, List.of(), null, List.of(), title, script);
  }

  Labels noting(String note) {
    List<String> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Labels(axes, variables, ring, all, format, points, title, script);
  }

  /** For the same data with other degrees, of which a script no longer speaks. */
  Labels moved() {
    return new Labels(axes, variables, ring, notes, format, points, title, null);
  }

  /** The number of maps after which a resolution stops, unless it is taken whole. */
  OptionalInt length() {
    OptionalInt asked = script == null ? OptionalInt.empty() : script.length();
    return ring != null
        ? OptionalInt.of(asked.orElse(axes.size() + 1))
        : asked.stream().filter(maps -> maps < axes.size()).findAny();
  }

  Labels withTitle(String other) {
    return new Labels(axes, variables, ring, notes, format, points, other, script);
  }

  Labels withPoints(List<List<Coordinate>> others) {
    return new Labels(axes, variables, ring, notes, format, others, title, script);
  }

  /**
   * A degree in the user's own terms, to four digits. A reversed axis shows the values of its file.
   */
  String describe(Degree degree) {
    var words = new StringJoiner(", ");
    for (int k = 0; k < axes.size(); k++) {
      Coordinate x = axes.get(k).reversed() ? degree.get(k).negate() : degree.get(k);
      words.add(
          (axes.get(k).label().isEmpty()
                  ? "parameter " + (k + 1)
                  : Text.abridge(axes.get(k).label()))
              + " = "
              + (x.isInteger() || !x.isFinite()
                  ? x
                  : Coordinate.of(Decimals.of(x, new MathContext(4)))));
    }
    return words.toString();
  }

  Labels over(MonomialIdeal ideal) {
    return withRing(ideal.generators().isEmpty() ? null : QuotientRing.of(ideal));
  }

  Labels withRing(@Nullable QuotientRing other) {
    return new Labels(axes, variables, other, notes, format, points, title, script);
  }

  /** The labels of a module that is computed from this one, and so has no file of its own. */
  Labels derived() {
    return new Labels(axes, variables, ring, List.of(), null, List.of(), "", null);
  }

  /** The labels of a module that is computed from two. Unnamed variables match any by position. */
  Labels beside(Labels other) {
    checkArgument(
        variables.isEmpty() || other.variables.isEmpty() || variables.equals(other.variables),
        "the variables differ: %s and %s; give both modules the same variables",
        Text.abridge(variables.toString()),
        Text.abridge(other.variables.toString()));
    return (variables.isEmpty() && !other.variables.isEmpty() ? other : this)
        .derived()
        .withRing(ring);
  }

  /** The same for Tor and Ext, which are taken over the quotient ring that either module has. */
  Labels overCommonRing(Labels other) {
    checkArgument(
        ring == null || other.ring == null || ring.equals(other.ring),
        "the modules are over different rings, %s and %s; choose one with --over",
        ring,
        other.ring);
    return beside(other).withRing(ring != null ? ring : other.ring);
  }
}
