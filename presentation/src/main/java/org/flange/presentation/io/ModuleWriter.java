package org.flange.presentation.io;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.flange.field.Field;
import org.flange.field.internal.expressions.Text;
import org.flange.presentation.ChainComplex;
import org.flange.presentation.Cores;
import org.flange.presentation.FreePresentation;
import org.flange.presentation.FreeResolution;
import org.flange.presentation.GradedModule;
import org.flange.presentation.InjectiveResolution;
import org.flange.presentation.MonomialIdeal;
import org.flange.presentation.MonomialMatrix;
import org.flange.presentation.PointwiseModule;
import org.flange.presentation.internal.formats.json.JsonWriter;
import org.flange.presentation.internal.formats.latex.LatexWriter;
import org.flange.presentation.internal.formats.macaulay2.IdealWriter;
import org.flange.presentation.internal.formats.macaulay2.Macaulay2Writer;
import org.flange.presentation.internal.formats.own.NativeWriter;
import org.flange.presentation.internal.formats.rivet.FirepWriter;
import org.flange.presentation.internal.formats.scc.SccWriter;

/**
 * Writes modules as text, in time linear in the output. What a format cannot hold is refused with
 * an {@link IllegalArgumentException} before anything is written.
 *
 * <p>Where a method takes axes, the list has one for each parameter, or none.
 */
public final class ModuleWriter {
  private ModuleWriter() {}

  /** Writes a flange file. */
  public static void flange(MonomialMatrix<?> matrix, Appendable out) throws IOException {
    NativeWriter.flange(Cores.of(matrix), out);
  }

  /** Writes a module file. */
  public static void module(PointwiseModule<?> module, Appendable out) throws IOException {
    NativeWriter.module(Cores.of(module), out);
  }

  /** Writes JSON that {@link ModuleReader} reads back. */
  public static void json(MonomialMatrix<?> matrix, List<Axis> axes, Appendable out)
      throws IOException {
    JsonWriter.write(Cores.of(matrix), checked(axes, matrix), out);
  }

  /** Writes a LaTeX array with the degrees as labels; it needs no package. */
  public static void latex(MonomialMatrix<?> matrix, List<Axis> axes, Appendable out)
      throws IOException {
    LatexWriter.write(Cores.of(matrix), checked(axes, matrix), out);
  }

  /** Writes a complex as scc2020. */
  public static void scc2020(ChainComplex<?> complex, Appendable out) throws IOException {
    SccWriter.complex(Cores.of(complex), out);
  }

  /** Writes a presentation as scc2020. */
  public static void scc2020(FreePresentation<?> presentation, Appendable out) throws IOException {
    SccWriter.complex(Cores.of(presentation), out);
  }

  /** Writes a resolution as scc2020; its H₀ is the module. */
  public static void scc2020(FreeResolution<?> resolution, Appendable out) throws IOException {
    scc2020(resolution.complex(), out);
  }

  /**
   * Writes an injective resolution as scc2020 with every axis reversed; its H₀ is the Matlis dual.
   */
  public static void scc2020(InjectiveResolution<?> resolution, Appendable out) throws IOException {
    SccWriter.reversed(Cores.of(resolution), out);
  }

  /** Writes AIDA's direct sum, with a word such as {@code interval} for each summand. */
  public static void scc2020sum(
      int parameters,
      List<String> kinds,
      List<? extends FreePresentation<?>> summands,
      Appendable out)
      throws IOException {
    checkArgument(
        kinds.size() == summands.size()
            && kinds.stream().allMatch(kind -> kind.matches("[a-z][a-z-]*")),
        "expected one word for each summand");
    checkArgument(
        summands.stream().allMatch(summand -> summand.parameters() == parameters),
        "every summand needs %s parameters",
        parameters);
    SccWriter.sum(parameters, kinds, Lists.transform(summands, summand -> Cores.of(summand)), out);
  }

  /** Writes RIVET's firep, which holds two parameters over GF(2) with finite decimal degrees. */
  public static void firep(FreePresentation<?> presentation, List<Axis> axes, Appendable out)
      throws IOException {
    FirepWriter.withFlags(Cores.of(presentation), checked(axes, presentation), out);
  }

  /**
   * Writes the firep of RIVET 1.0, with two label lines, as mpfree and Muphasa read it. It may have
   * more than two parameters. A reversed axis stays negated.
   */
  public static void firep1(FreePresentation<?> presentation, List<Axis> axes, Appendable out)
      throws IOException {
    FirepWriter.withLabels(Cores.of(presentation), checked(axes, presentation), out);
  }

  /**
   * Writes a table for a terminal, abridged when large, with the labels of the axes in its corner.
   */
  public static void table(MonomialMatrix<?> matrix, List<Axis> axes, Appendable out)
      throws IOException {
    out.append(Cores.of(matrix).table(heading(checked(axes, matrix)))).append('\n');
  }

  /**
   * Writes a Macaulay2 script that defines the ring {@code R} and the graded module {@code M}.
   * Degrees that are not small integers become their ranks, and {@code grades} lists their values.
   */
  public static void macaulay2(FreePresentation<?> presentation, List<Axis> axes, Appendable out)
      throws IOException {
    macaulay2(presentation, axes, List.of(), out);
  }

  /**
   * Writes that script with these variables, if each is a letter with perhaps an index; otherwise
   * they are X_1, X_2, and so on.
   */
  public static void macaulay2(
      FreePresentation<?> presentation, List<Axis> axes, List<String> variables, Appendable out)
      throws IOException {
    Macaulay2Writer.write(Cores.of(presentation), checked(axes, presentation), variables, out);
  }

  /**
   * Writes an ideal with its ring, as Macaulay2 text that Frobby reads too. It reads back as R/I,
   * unless a last line makes it the module I.
   */
  public static void ideal(MonomialIdeal ideal, Field<?> field, boolean asModule, Appendable out)
      throws IOException {
    IdealWriter.write(ideal, field, asModule, out);
  }

  private static List<Axis> checked(List<Axis> axes, GradedModule<?> module) {
    checkArgument(
        axes.isEmpty() || axes.size() == module.parameters(),
        "expected %s axes",
        module.parameters());
    return axes.isEmpty() ? Collections.nCopies(module.parameters(), Axis.PLAIN) : axes;
  }

  private static String heading(List<Axis> axes) {
    return axes.stream().allMatch(Axis.PLAIN::equals)
        ? ""
        : IntStream.range(0, axes.size())
            .mapToObj(
                k ->
                    (axes.get(k).reversed() ? "-" : "")
                        + (axes.get(k).label().isEmpty()
                            ? "x" + (k + 1)
                            : Text.abridge(axes.get(k).label())))
            .collect(Collectors.joining(",", "(", ")"));
  }
}
