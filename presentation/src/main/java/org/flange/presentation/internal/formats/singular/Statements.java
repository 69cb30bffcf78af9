package org.flange.presentation.internal.formats.singular;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.flange.presentation.internal.formats.script.Grammar;
import org.flange.presentation.internal.formats.script.Parser;
import org.flange.presentation.internal.formats.script.Refusal;
import org.flange.presentation.internal.formats.script.Scanner;
import org.flange.presentation.internal.formats.script.Syntax;
import org.flange.presentation.internal.formats.script.Token;

/** Cuts Singular text into statements, and parses them by the precedence of Singular's grammar. */
final class Statements {
  private static final Grammar GRAMMAR =
      new Grammar(
          Grammar.table(
              """
              2 2 ..
              4 4 && || and or
              6 6 == != <>
              8 8 < > <= >=
              10 10 + - :
              12 12 * / % div mod
              16 16 ^ **
              """),
          Map.of("-", 14),
          Map.of(),
          // An argument or an index takes nothing after it, so x(1)(2) and x(1)^2 group to the
          // left.
          token -> token.is("(") || token.is("[") ? new Grammar.Binding(18, 18) : null);

  private static final List<String> SIGNS =
      List.of("..", "&&", "||", "==", "!=", "<>", "<=", ">=", "**", "++", "--");

  /** A coefficient and the letters after it are one token, so that 2x^2 is the square of 2x. */
  private static final Pattern MONOMIAL = Pattern.compile("\\d++(?:/\\d++)?(?:[A-Za-z]\\d*+)*+");

  private final Scanner scanner;

  Statements(String text, int firstLine) {
    scanner = new Scanner(text, firstLine, List.of("//", "/*", "*/"), SIGNS);
  }

  static List<Syntax> parse(List<Token> tokens) {
    return tokens.isEmpty() ? List.of() : Parser.list(GRAMMAR, tokens);
  }

  /** The tokens of the next statement, without its semicolon, or none at the end of the text. */
  List<Token> next() {
    List<Token> tokens = new ArrayList<>();
    while (scanner.skipBlanks()) {
      Token token = token();
      if (token.is("$") && tokens.isEmpty()) {
        return tokens;
      }
      if (token.is("{")) {
        throw new Refusal(
            token.line(),
            "procedures, loops and conditions are not evaluated; docs/algebra.md lists what is");
      }
      if (!token.is(";") || scanner.isInBrackets()) {
        tokens.add(token);
      } else if (!tokens.isEmpty()) {
        return tokens;
      }
    }
    if (!tokens.isEmpty()) {
      // The semicolon is the only sign that a list of generators is whole.
      throw new Refusal(tokens.get(tokens.size() - 1).line(), "expected ';' but the text ends");
    }
    return tokens;
  }

  private Token token() {
    char c = scanner.peek(0);
    if (Character.isLetter(c) || c == '@') {
      return scanner.take(
          Token.Kind.NAME,
          scanner.endOfRun(
              0, x -> Character.isLetterOrDigit(x) || x == '_' || x == '@' || x == '\''));
    }
    if (c >= '0' && c <= '9') {
      return scanner.take(Token.Kind.NUMBER, scanner.lengthOf(MONOMIAL));
    }
    return c == '"' ? scanner.string() : scanner.sign();
  }
}
