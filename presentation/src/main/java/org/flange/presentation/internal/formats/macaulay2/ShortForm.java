package org.flange.presentation.internal.formats.macaulay2;

import static com.google.common.base.Preconditions.checkArgument;

import org.flange.field.internal.expressions.Text;
import org.flange.presentation.internal.formats.script.Syntax;

/**
 * The strings of Macaulay2's package Classic, as in ideal"x2,xy", where each variable is one
 * letter.
 */
final class ShortForm {
  private ShortForm() {}

  /** The same in the ordinary language: a list of polynomials, or for a matrix a list of rows. */
  static Syntax parse(String text, boolean matrix, int line) {
    String plain = text.replaceAll("\\s", "");
    checkArgument(
        plain.matches("(?:[A-Za-z\\d+\\-(),/;]|(?<=[A-Za-z])\\[\\d++(?:,\\d++)*+])*+")
            && (matrix || !plain.contains(";")),
        "%s is not in the short form, which has no * and no ^, as in \"x2,3xy\"",
        Text.quote(text));
    String full =
        plain
            .replaceAll("(?<=[A-Za-z)\\]])(?=\\d)", "^")
            .replaceAll("(?<=[A-Za-z\\d)\\]])(?=[A-Za-z(])", "*")
            .replace("[", "_(")
            .replace("]", ")");
    return Statements.parse(
        new Statements(matrix ? "{{" + full.replace(";", "},{") + "}}" : "{" + full + "}", line)
            .next());
  }
}
