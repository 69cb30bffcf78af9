package org.flange.presentation.internal.formats.algebra;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.expressions.Undefined;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/**
 * A cursor on the text of a computer algebra system, whose statements may span lines. Comments are
 * blanked out.
 */
final class Script {
  private static final String OPENING = "([{";
  private static final String CLOSING = ")]}";

  private final Lines lines;
  private final int firstLine;
  private final String text;
  private int at;
  private int depth;
  private int nesting;

  /** A line break ends a statement only where this says so, and only outside brackets. */
  private final boolean linesEndStatements;

  Script(Lines lines, int firstLine, String source, String lineComment, String open, String close) {
    this.lines = lines;
    this.firstLine = firstLine;
    linesEndStatements = lineComment.equals("--");
    char[] chars = source.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if (chars[i] == '"') {
        for (i++; i < chars.length && chars[i] != '"'; i++) {
          i += chars[i] == '\\' ? 1 : 0;
        }
      } else if (chars[i] == open.charAt(0)
          && (source.startsWith(lineComment, i) || source.startsWith(open, i))) {
        int end =
            source.startsWith(open, i) ? source.indexOf(close, i + 2) + 2 : source.indexOf('\n', i);
        if (end < i + 2) {
          throw lines.error(line(source, i), "a comment is never closed; is the file truncated?");
        }
        for (; i < end; i++) {
          chars[i] = chars[i] == '\n' ? '\n' : ' ';
        }
        i--;
      }
    }
    text = new String(chars);
  }

  private int line(String source, int place) {
    return firstLine
        + (int)
            source
                .chars()
                .limit(Math.min(place, source.stripTrailing().length()))
                .filter(c -> c == '\n')
                .count();
  }

  RuntimeException error(int place, String cause) {
    return lines.error(line(text, place), cause);
  }

  /** Runs a parser, and blames what it throws on the line that it has reached. */
  <R> R parse(Supplier<R> parser) {
    try {
      return parser.get();
    } catch (IllegalArgumentException | Undefined | LimitExceededException e) {
      lines.focus(line(text, at));
      throw e;
    }
  }

  int place() {
    peek();
    return at;
  }

  /** Parses the text at an earlier place, and comes back. */
  <R> R at(int place, Supplier<R> parser) {
    int back = at;
    at = place;
    R value = nested(parser);
    at = back;
    return value;
  }

  <R> R nested(Supplier<R> parser) {
    Limit.NESTING.check(++nesting);
    R value = parser.get();
    nesting--;
    return value;
  }

  /** The next character that is not blank, or 0 at the end. */
  char peek() {
    while (at < text.length()
        && text.charAt(at) <= ' '
        && (text.charAt(at) != '\n' || depth > 0 || !linesEndStatements)) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : 0;
  }

  String peekWord() {
    int end = place();
    while (end < text.length() && Character.isLetterOrDigit(text.charAt(end))) {
      end++;
    }
    return text.substring(at, end);
  }

  boolean accept(char c) {
    if (peek() != c) {
      return false;
    }
    depth += OPENING.indexOf(c) >= 0 ? 1 : CLOSING.indexOf(c) >= 0 ? -1 : 0;
    at++;
    return true;
  }

  void expect(char c) {
    if (!accept(c)) {
      throw unexpected("'" + c + "'");
    }
  }

  void skipLineBreaks() {
    while (peek() == '\n') {
      at++;
    }
  }

  /** The match at the cursor, which stays where it is; or null. */
  @Nullable Matcher sees(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(place(), text.length());
    return matcher.lookingAt() ? matcher : null;
  }

  /** Consumes a match whose brackets are balanced. */
  @Nullable Matcher accept(Pattern pattern) {
    Matcher matcher = sees(pattern);
    at = matcher == null ? at : matcher.end();
    return matcher;
  }

  Matcher expect(Pattern pattern, String what) {
    Matcher matcher = accept(pattern);
    if (matcher == null) {
      throw unexpected(what);
    }
    return matcher;
  }

  /** The text up to the comma, bracket or end of statement that closes it. */
  String item() {
    int start = place();
    int end = start;
    for (int open = 0; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == '"') {
        for (end++; end < text.length() - 1 && text.charAt(end) != '"'; end++) {
          end += text.charAt(end) == '\\' && end < text.length() - 2 ? 1 : 0;
        }
      } else if (c == '(' || c == '[' || c == '{') {
        open++;
      } else if ((c == ')' || c == ']' || c == '}')
          ? open-- == 0
          : c == ';'
              || (open == 0 && (c == ',' || (c == '\n' && depth == 0 && linesEndStatements)))) {
        break;
      }
    }
    String item = text.substring(start, Math.min(end, text.length())).strip();
    at = start + item.length();
    return item;
  }

  /** Reads a bracket with items separated by commas, each by the given action. */
  void list(Runnable item) {
    int kind = OPENING.indexOf(peek());
    if (kind < 0) {
      throw unexpected("a list in brackets");
    }
    accept(OPENING.charAt(kind));
    Limit.NESTING.check(depth);
    if (peek() != CLOSING.charAt(kind)) {
      do {
        item.run();
      } while (accept(','));
    }
    expect(CLOSING.charAt(kind));
  }

  /** The items of a bracket, as text. */
  List<String> items() {
    List<String> items = new ArrayList<>();
    list(() -> items.add(item()));
    return items;
  }

  IllegalArgumentException unexpected(String what) {
    char next = peek();
    return notUnderstood(
        "expected "
            + what
            + " but "
            + (next == 0
                ? "the text ends"
                : next == '\n'
                    ? "the line ends"
                    : "found " + Text.quote(text.substring(at, text.indexOf('\n', at)).strip())));
  }

  static IllegalArgumentException notUnderstood(String cause) {
    return new IllegalArgumentException(
        cause
            + ". The text is parsed, never run: rings, ideal, monomialIdeal, matrix, map, coker, image, R/I and module I are understood, as docs/algebra.md lists");
  }
}
