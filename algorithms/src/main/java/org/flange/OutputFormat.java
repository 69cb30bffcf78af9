package org.flange;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import org.flange.field.internal.expressions.Text;

/**
 * The formats in which a module can be written.
 *
 * @since 1.2.0
 */
public enum OutputFormat {
  /** A flange, in Flange's own text format. */
  FLANGE("flange"),
  /** The vector spaces and structure maps of a finitely supported module. */
  MODULE("module"),
  /** A flange as JSON, with the names of the axes. */
  JSON("json"),
  /** A minimal free presentation as scc2020, which mpfree, AIDA and multipers read. */
  SCC2020("scc"),
  /** A minimal free presentation as RIVET's firep. */
  FIREP("firep"),
  /** The older firep with two lines of labels, which mpfree and Muphasa read. */
  FIREP1("firep"),
  /** A flange as a table for people to read, abridged when it is large. */
  TABLE("txt"),
  /** A flange as a LaTeX array. */
  LATEX("tex"),
  /** A Macaulay2 script that defines the module. */
  MACAULAY2("m2"),
  /** A ring and an ideal I for Macaulay2 and Frobby, if the module is R/I or I. */
  IDEAL("m2"),
  /** The chain complex whose homology the module is, as scc2020. */
  COMPLEX("scc");

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  /**
   * Finds a format by its name in any letter case, or by tex, m2, scc or mpfree.
   *
   * @param name the name
   * @return the format
   * @throws IllegalArgumentException if no format has that name
   */
  public static OutputFormat named(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    String full =
        Map.of("TEX", "LATEX", "M2", "MACAULAY2", "SCC", "SCC2020", "MPFREE", "FIREP1")
            .getOrDefault(upper, upper);
    return Arrays.stream(values())
        .filter(format -> format.name().equals(full))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "there is no format "
                        + Text.quote(name)
                        + "; expected one of "
                        + Arrays.toString(values()).toLowerCase(Locale.ROOT)));
  }

  /** {@return the usual extension of a file in this format, without the dot} */
  public String extension() {
    return extension;
  }
}
