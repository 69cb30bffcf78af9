package org.flange.presentation.internal.formats.script;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.running.Limit;

/** A cursor on the text of a script, from which each language cuts its own tokens. */
public final class Scanner {
  private final String text;
  private final String lineComment;
  private final String commentStart;
  private final String commentEnd;
  private final List<String> signs;
  private final Deque<Token> openBrackets = new ArrayDeque<>();
  private int at;
  private int line;

  /**
   * Starts at a line of the given number.
   *
   * @param comments the signs for a comment to the end of the line, and around a longer one
   * @param signs those of several characters, the longest first
   */
  public Scanner(String text, int line, List<String> comments, List<String> signs) {
    this.text = text;
    this.line = line;
    lineComment = comments.get(0);
    commentStart = comments.get(1);
    commentEnd = comments.get(2);
    this.signs = signs;
  }

  public int line() {
    return line;
  }

  public boolean isInBrackets() {
    return !openBrackets.isEmpty();
  }

  /** The character so many places ahead, or 0 past the end. */
  public char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  /** Passes blanks and comments, and tells whether any text is left. */
  public boolean skipBlanks() {
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ') {
        line += c == '\n' ? 1 : 0;
        at++;
      } else if (c == lineComment.charAt(0) && text.startsWith(lineComment, at)) {
        int end = text.indexOf('\n', at);
        at = end < 0 ? text.length() : end;
      } else if (c == commentStart.charAt(0) && text.startsWith(commentStart, at)) {
        enclosed(commentStart, commentEnd, "a comment");
      } else {
        return true;
      }
    }
    if (isInBrackets()) {
      Token open = openBrackets.peek();
      throw new Refusal(
          open.line(),
          "the text ends before this " + Text.quote(open.text()) + " is closed; is it truncated?");
    }
    return false;
  }

  /** Takes the next characters as one token. */
  public Token take(Token.Kind kind, int length) {
    // Half the tokens of a long list are commas, which can share their text.
    var token =
        new Token(
            kind, length == 1 && peek(0) == ',' ? "," : text.substring(at, at + length), line);
    for (int end = at + length; at < end; at++) {
      line += text.charAt(at) == '\n' ? 1 : 0;
    }
    return token;
  }

  /** The place, counted from the cursor, at which a run of characters from a given place ends. */
  public int endOfRun(int from, IntPredicate test) {
    int end = from;
    while (at + end < text.length() && test.test(text.charAt(at + end))) {
      end++;
    }
    return end;
  }

  /** The length of a match at the cursor, or 0. */
  public int lengthOf(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    return matcher.lookingAt() ? matcher.end() - at : 0;
  }

  /** Takes the text between two signs as a string. */
  public Token enclosed(String start, String end, String what) {
    int close = text.indexOf(end, at + start.length());
    if (close < 0) {
      throw new Refusal(line, what + " is never closed; is the file truncated?");
    }
    at += start.length();
    Token inside = take(Token.Kind.STRING, close - at);
    at += end.length();
    return inside;
  }

  /** Takes a string in quotation marks, in which a backslash protects the next character. */
  public Token string() {
    int length = 1;
    while (peek(length) != '"') {
      if (at + length >= text.length()) {
        throw new Refusal(line, "a string is never closed; is the file truncated?");
      }
      length += peek(length) == '\\' ? 2 : 1;
    }
    Token quoted = take(Token.Kind.STRING, length + 1);
    return new Token(
        quoted.kind(),
        quoted.text().substring(1, length).replaceAll("\\\\([\"\\\\])", "$1"),
        quoted.line());
  }

  /** Takes the longest sign, and keeps track of the brackets. */
  public Token sign() {
    int length = 1;
    if (!Character.isLetterOrDigit(peek(1)) && peek(1) > ' ') {
      for (String sign : signs) {
        length = length == 1 && text.startsWith(sign, at) ? sign.length() : length;
      }
    }
    Token token = take(Token.Kind.SIGN, length);
    if (token.opens()) {
      openBrackets.push(token);
      Limit.NESTING.check(openBrackets.size());
    } else if (token.closes()) {
      Token open = openBrackets.poll();
      if (open == null || "([{".indexOf(open.text()) != ")]}".indexOf(token.text())) {
        throw new Refusal(
            token.line(), "this " + Text.quote(token.text()) + " closes no bracket of its kind");
      }
    }
    return token;
  }
}
