package org.flange.presentation.internal.formats.macaulay2;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.flange.presentation.internal.formats.script.Grammar;
import org.flange.presentation.internal.formats.script.Parser;
import org.flange.presentation.internal.formats.script.Scanner;
import org.flange.presentation.internal.formats.script.Syntax;
import org.flange.presentation.internal.formats.script.Token;
import org.jspecify.annotations.Nullable;

/** Cuts Macaulay2 text into statements, and parses them by Macaulay2's own table of precedence. */
final class Statements {
  /** The table that {@code seeParsing()} prints. */
  private static final Grammar GRAMMAR =
      new Grammar(
          Grammar.table(
              """
              14 13 -> := <- = => >>
              18 18 <<
              20 19 |-
              22 21 ===> <===
              24 23 <==>
              26 25 ==> <==
              36 35 != =!= == === < <= > >= ?
              38 38 ||
              40 39 :
              42 42 |
              44 44 ^^
              46 46 &
              48 48 .. ..<
              50 50 ++ + -
              52 52 **
              56 55 \\ \\\\
              56 56 % / // *
              58 57 @
              64 64 @@
              68 68 #? . .? ^ ^** _ #
              """),
          Map.of("<<", 18, "+", 50, "-", 50, "*", 56, "#", 59),
          Map.of("^*", 66, "_*", 66, "~", 66, "!", 70),
          token ->
              token.is("[")
                  ? new Grammar.Binding(54, 59)
                  : token.kind() != Token.Kind.SIGN || token.opens()
                      ? new Grammar.Binding(60, 59)
                      : null);

  private static final List<String> SIGNS =
      Stream.concat(GRAMMAR.infix().keySet().stream(), GRAMMAR.postfix().keySet().stream())
          .filter(sign -> sign.length() > 1)
          .sorted(Comparator.comparingInt(String::length).reversed())
          .toList();

  /** The words of loops, conditions and declarations, none of which is evaluated. */
  static final Set<String> KEYWORDS =
      Vocabulary.words(
          """
          and break catch continue do else for from global if in list local new not of or return
          shield step then threadVariable throw to try when while xor
          """);

  /** A matrix as Macaulay2 prints it, with a row such as {1,0} | x2 y | on each line. */
  static final Pattern PRINTED_ROW =
      Pattern.compile("\\s*+(?:\\{([-\\d,\\s]*+)})?[ \\t]*+\\|([^|\\n]*+)(\\|?)");

  private static final Pattern PRINTED = Pattern.compile("(?:" + PRINTED_ROW.pattern() + ")++");
  private static final Pattern DECIMAL =
      Pattern.compile("\\d*+(?:\\.(?!\\.)\\d*+)?(?:[eE][-+]?\\d++)?");
  private static final Set<String> BEFORE_MATRIX =
      Vocabulary.words("= := coker cokernel image ker kernel matrix ideal");

  /** Past so many tokens, the trees of all a list's monomials would burden the collector. */
  private static final int LONG_LIST = 200;

  private final Scanner scanner;

  Statements(String text, int firstLine) {
    scanner = new Scanner(text, firstLine, List.of("--", "-*", "*-"), SIGNS);
  }

  static Syntax parse(List<Token> tokens) {
    List<Syntax> items = Parser.list(GRAMMAR, tokens);
    return items.size() == 1 ? items.get(0) : new Syntax.Bracket('(', items, items.get(0).line());
  }

  int line() {
    return scanner.line();
  }

  /** The tokens of the next statement, or none at the end of the text. */
  List<Token> next() {
    List<Token> tokens = new ArrayList<>();
    for (int line = scanner.line(); scanner.skipBlanks(); line = scanner.line()) {
      Token last = tokens.isEmpty() ? null : tokens.get(tokens.size() - 1);
      if (last != null && scanner.line() > line && !scanner.isInBrackets() && !needsMore(last)) {
        break;
      }
      int product = last != null && tokens.size() > LONG_LIST && last.is(",") ? productLength() : 0;
      Token token = product > 0 ? scanner.take(Token.Kind.PRODUCT, product) : token(last);
      if (!token.is(";") || scanner.isInBrackets()) {
        tokens.add(token);
      } else if (last != null) {
        break;
      }
    }
    return tokens;
  }

  /** The length of a product of powers that fills the place up to the next comma, or 0. */
  private int productLength() {
    int name =
        Character.isLetter(scanner.peek(0)) ? scanner.endOfRun(0, Character::isLetterOrDigit) : 0;
    int length = scanner.endOfRun(name, c -> Character.isLetterOrDigit(c) || c == '*' || c == '^');
    return name > 0 && length > name && scanner.peek(length) == ',' ? length : 0;
  }

  /** A line break ends a statement unless an operator still waits for its operand. */
  private static boolean needsMore(Token last) {
    return last.kind() == Token.Kind.SIGN
        ? GRAMMAR.infix().containsKey(last.text())
        : last.kind() == Token.Kind.NAME && KEYWORDS.contains(last.text());
  }

  private Token token(@Nullable Token last) {
    char c = scanner.peek(0);
    if (Character.isLetter(c)) {
      return scanner.take(
          Token.Kind.NAME,
          scanner.endOfRun(0, x -> Character.isLetterOrDigit(x) || x == '\'' || x == '$'));
    }
    if (isDigit(c) || (c == '.' && isDigit(scanner.peek(1)))) {
      int digits = scanner.endOfRun(0, Statements::isDigit);
      boolean whole = ".eE".indexOf(scanner.peek(digits)) < 0;
      return scanner.take(Token.Kind.NUMBER, whole ? digits : scanner.lengthOf(DECIMAL));
    }
    if (c == '"') {
      return scanner.string();
    }
    if (c == '/' && scanner.peek(1) == '/' && scanner.peek(2) == '/') {
      return scanner.enclosed("///", "///", "a string");
    }
    boolean mayBePrinted =
        (c == '|' || c == '{') && (last == null || BEFORE_MATRIX.contains(last.text()));
    int printed = mayBePrinted ? scanner.lengthOf(PRINTED) : 0;
    // A list such as {1, 2} | {3} is joined to another, and has no closing bar.
    if (printed > 0 && (c == '|' || scanner.peek(printed - 1) == '|')) {
      return scanner.take(Token.Kind.PRINTED_MATRIX, printed);
    }
    return scanner.sign();
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }
}
