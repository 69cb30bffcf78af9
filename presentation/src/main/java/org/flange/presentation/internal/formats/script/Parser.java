package org.flange.presentation.internal.formats.script;

import java.util.ArrayList;
import java.util.List;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;

/** Parses the tokens of one statement by precedence climbing. */
public final class Parser {
  private final Grammar grammar;
  private final List<Token> tokens;
  private int at;
  private int nesting;

  private Parser(Grammar grammar, List<Token> tokens) {
    this.grammar = grammar;
    this.tokens = tokens;
  }

  /** The expressions between the commas of some tokens, of which there is at least one. */
  public static List<Syntax> list(Grammar grammar, List<Token> tokens) {
    var parser = new Parser(grammar, tokens);
    List<Syntax> items = parser.items();
    if (parser.at < tokens.size()) {
      throw parser.unexpected("the end of the statement");
    }
    return items;
  }

  private List<Syntax> items() {
    List<Syntax> items = new ArrayList<>();
    do {
      boolean gap = at == tokens.size() || tokens.get(at).is(",") || tokens.get(at).closes();
      items.add(gap ? new Syntax.Gap(line()) : expression(0));
    } while (accept(","));
    return items;
  }

  private Syntax expression(int strength) {
    Limit.NESTING.check(++nesting / 2);
    Syntax left = operand(strength);
    while (at < tokens.size()) {
      Token next = tokens.get(at);
      String sign = next.kind() == Token.Kind.STRING ? "" : next.text();
      Grammar.Binding infix = grammar.infix().get(sign);
      Integer postfix = infix == null ? grammar.postfix().get(sign) : null;
      if (postfix != null && postfix > strength) {
        at++;
        left = new Syntax.Unary(sign, left, next.line());
        continue;
      }
      Grammar.Binding binding =
          infix != null || postfix != null ? infix : grammar.adjacent().apply(next);
      if (binding == null || binding.precedence() <= strength) {
        break;
      }
      at += infix != null ? 1 : 0;
      left =
          new Syntax.Binary(
              infix != null ? sign : Syntax.ADJACENT,
              left,
              expression(binding.strength()),
              next.line());
    }
    nesting--;
    return left;
  }

  private Syntax operand(int strength) {
    if (at == tokens.size()) {
      throw unexpected("a value");
    }
    Token token = tokens.get(at);
    if (token.kind() != Token.Kind.SIGN) {
      at++;
      return new Syntax.Atom(token);
    }
    if (token.opens()) {
      at++;
      String closing = token.is("(") ? ")" : token.is("[") ? "]" : "}";
      List<Syntax> items = at < tokens.size() && tokens.get(at).is(closing) ? List.of() : items();
      if (!accept(closing)) {
        throw unexpected("'" + closing + "'");
      }
      return new Syntax.Bracket(token.text().charAt(0), items, token.line());
    }
    Integer own = grammar.prefix().get(token.text());
    if (own == null) {
      throw unexpected("a value");
    }
    at++;
    return new Syntax.Unary(token.text(), expression(Math.max(strength, own)), token.line());
  }

  private boolean accept(String sign) {
    boolean found = at < tokens.size() && tokens.get(at).is(sign);
    at += found ? 1 : 0;
    return found;
  }

  private int line() {
    return tokens.get(Math.min(at, tokens.size() - 1)).line();
  }

  private Refusal unexpected(String what) {
    return new Refusal(
        line(),
        "expected "
            + what
            + " but "
            + (at == tokens.size()
                ? "the statement ends"
                : "found " + Text.quote(tokens.get(at).text())));
  }
}
