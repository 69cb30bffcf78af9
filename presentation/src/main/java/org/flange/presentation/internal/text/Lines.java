package org.flange.presentation.internal.text;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.flange.field.LimitExceededException;
import org.flange.field.internal.expressions.Text;
import org.flange.field.internal.expressions.Undefined;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Coordinate;
import org.flange.presentation.Degree;
import org.flange.presentation.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The reading layer that all formats share: lines without comments or typography, and their tokens.
 * Parsers throw plain exceptions, and {@link #read} adds the file and the current line.
 */
public final class Lines {
  /** A line's text, kept for later. */
  public record Remark(String text, int line) {}

  private static final int WORD_DIGITS = 18;
  private static final int LONGEST_WORD = 100;
  private static final Pattern TELLING = Pattern.compile("(?i)field|block|parameters|modulo");

  private final String source;
  private final LineBuffer buffer;
  private final List<Remark> comments = new ArrayList<>();
  private final List<Remark> skipped = new ArrayList<>();
  private byte[] bytes = {};
  private int at;
  private int end;
  private int focus;
  private boolean open;
  // The digits and decimal places that the last successful scan found.
  private long digits;
  private int places;

  private Lines(LineBuffer buffer, String source) {
    this.source = source;
    this.buffer = buffer;
  }

  public static <R> R read(InputStream in, String source, Function<Lines, R> parser)
      throws IOException {
    Lines lines = null;
    try {
      try {
        lines = new Lines(new LineBuffer(Decoding.open(in)), source);
        return parser.apply(lines);
      } catch (UncheckedIOException e) {
        throw requireNonNull(e.getCause());
      }

    } catch (InputException e) {
      throw e;
    } catch (IllegalArgumentException | Undefined e) {
      throw new InputException(source, lineOf(lines), String.valueOf(e.getMessage()));
    } catch (LimitExceededException e) {
      throw new LimitExceededException(source + ":" + lineOf(lines) + ": " + e.getMessage());
    }
  }

  private static int lineOf(@Nullable Lines lines) {
    return lines == null ? 1 : lines.focus > 0 ? lines.focus : Math.max(1, lines.number());
  }

  public String source() {
    return source;
  }

  public int number() {
    return buffer.number;
  }

  /** Blames an earlier line for whatever is thrown until the next one is read. */
  public void focus(int line) {
    focus = line;
  }

  public InputException error(int line, String cause) {
    return new InputException(source, line, cause);
  }

  public LineBuffer buffer() {
    return buffer;
  }

  /**
   * The comments so far that begin with a word that may matter: field, block, parameters or modulo.
   */
  public List<Remark> comments() {
    return comments;
  }

  /** A second reader of the lines after the current one. */
  public Lines ahead() {
    return new Lines(buffer.ahead(), source);
  }

  /** Moves to the next line that holds anything. */
  public boolean next() {
    focus = 0;
    skipped.clear();
    while (buffer.advance()) {
      bytes = buffer.bytes;
      at = buffer.start;
      end = buffer.end;
      if (!buffer.simple) {
        simplify();
      }
      if (hasMore()) {
        open = true;
        return true;
      }
    }
    at = end;
    open = false;
    return false;
  }

  /** Whether there is a current line. */
  public boolean isOpen() {
    return open;
  }

  private void simplify() {
    String text = raw();
    text = text.chars().allMatch(c -> c < 128) ? text : Decoding.plain(text);
    int hash = text.indexOf('#');
    if (hash >= 0) {
      if (text.substring(0, hash).isBlank()) {
        skipped.add(new Remark(text, number()));
      }
      String comment = text.substring(hash + 1).strip();
      if (TELLING.matcher(comment).lookingAt()) {
        comments.add(new Remark(comment, number()));
      }
    }
    bytes = (hash < 0 ? text : text.substring(0, hash)).getBytes(UTF_8);
    at = 0;
    end = bytes.length;
  }

  /** The whole line as it was typed, for labels. */
  public String raw() {
    return Decoding.text(buffer.bytes, buffer.start, buffer.end);
  }

  /** The current line and all later ones, as they were typed. */
  public List<String> restOfFile() {
    List<String> rest = new ArrayList<>();
    do {
      rest.add(
          buffer.simple
              ? new String(
                  buffer.bytes,
                  buffer.start,
                  buffer.end - buffer.start,
                  StandardCharsets.ISO_8859_1)
              : raw());
    } while (buffer.advance());
    return rest;
  }

  /** The lines that the last move passed over because they start with #. */
  public List<Remark> skipped() {
    return skipped;
  }

  public void require(String what) {
    checkArgument(next(), "the file ends before %s; is it truncated?", what);
  }

  public boolean hasMore() {
    while (at < end && isSpace(bytes[at])) {
      at++;
    }
    return at < end;
  }

  public void expectEnd() {
    if (hasMore()) {
      throw new IllegalArgumentException(
          "unexpected " + Text.quote(rest()) + " at the end of the line");
    }
  }

  private static boolean isSpace(byte b) {
    return b >= 0 && b <= ' ';
  }

  public boolean sees(char c) {
    return hasMore() && bytes[at] == c;
  }

  public boolean accept(char c) {
    boolean found = sees(c);
    at += found ? 1 : 0;
    return found;
  }

  /** Consumes a keyword in any letter case, or a sign such as an arrow. */
  public boolean accept(String keyword) {
    int stop = hasMore() ? at + keyword.length() : end + 1;
    boolean found =
        stop <= end
            && keyword.equalsIgnoreCase(new String(bytes, at, keyword.length(), UTF_8))
            && (stop == end
                || !Character.isLetterOrDigit(bytes[stop - 1])
                || !Character.isLetterOrDigit(bytes[stop]));
    at = found ? stop : at;
    return found;
  }

  public void expect(String sign) {
    if (!accept(sign)) {
      throw new IllegalArgumentException("expected '" + sign + "' but " + found());
    }
  }

  public String found() {
    return hasMore() ? "found " + Text.quote(peek()) : "the line ends";
  }

  public boolean contains(char c) {
    int i = at;
    while (i < end && bytes[i] != c) {
      i++;
    }
    return i < end;
  }

  /** The rest of the line, without consuming it. */
  public String peek() {
    return new String(bytes, at, end - at, UTF_8).trim();
  }

  public String rest() {
    String rest = peek();
    at = end;
    return rest;
  }

  private boolean endsToken(int i, boolean inBrackets) {
    if (i == end) {
      return true;
    }
    byte b = bytes[i];
    return isSpace(b)
        || b == ';'
        || b == ':'
        || b == '|'
        || (inBrackets && (b == ',' || b == ')'))
        || (b == '-' && i + 1 < end && bytes[i + 1] == '>');
  }

  /** The text up to white space or an equals sign, which is consumed too. */
  public String word() {
    int from = hasMore() ? at : end;
    while (at < end && !isSpace(bytes[at]) && bytes[at] != '=') {
      at++;
    }
    String word = new String(bytes, from, at - from, UTF_8);
    accept('=');
    return word;
  }

  /** The next token, which is empty before a separator. */
  public String token() {
    return token(false);
  }

  private String token(boolean inBrackets) {
    int from = hasMore() ? at : end;
    while (!endsToken(at, inBrackets)) {
      at++;
    }
    return new String(bytes, from, at - from, UTF_8);
  }

  /** Consumes a short plain decimal without allocating, if that is the next token. */
  private boolean scan(boolean allowPoint, boolean inBrackets) {
    int i = hasMore() && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    long value = 0;
    int count = 0;
    int point = -1;
    for (; i < end && count <= WORD_DIGITS; i++) {
      byte b = bytes[i];
      if (b >= '0' && b <= '9') {
        value = 10 * value + (b - '0');
        count += value == 0 ? 0 : 1;
      } else if (b == '.' && allowPoint && point < 0) {
        point = i;
      } else {
        break;
      }
    }
    if (i == at
        || bytes[i - 1] < '0'
        || count > WORD_DIGITS
        || i - at > LONGEST_WORD
        || !endsToken(i, inBrackets)) {
      return false;
    }
    digits = bytes[at] == '-' ? -value : value;
    places = point < 0 ? 0 : i - point - 1;
    at = i;
    return true;
  }

  /** Consumes a small integer, to be had from {@link #integer}, if that is the next token. */
  boolean acceptInteger() {
    return scan(false, false);
  }

  long integer() {
    return digits;
  }

  /** A count, an index or a dimension; values beyond a long come back as its maximum. */
  public long natural(String what) {
    if (scan(false, false)) {
      checkArgument(digits >= 0, "%s cannot be negative", what);
      return digits;
    }
    String context = found();
    checkArgument(
        token().matches("\\+?\\d{19,}+"), "expected %s, a whole number, but %s", what, context);
    return Long.MAX_VALUE;
  }

  public int count(String what, Limit limit) {
    long count = natural(what);
    limit.check(count);
    return (int) count;
  }

  /** Reads coordinates separated by spaces, or in brackets with commas. */
  public Degree degree(int parameters) {
    boolean inBrackets = accept('(');
    Degree degree = Degree.of(parameters, k -> coordinate(k, parameters, inBrackets));
    if (inBrackets && !accept(')')) {
      throw new IllegalArgumentException(
          "expected ')' after " + Text.count(parameters, "coordinate") + " but " + found());
    }
    return degree;
  }

  /** Reads a degree of any length, which ends the line. */
  public Degree lastDegree() {
    return Degree.parse(rest());
  }

  private Coordinate coordinate(int axis, int parameters, boolean inBrackets) {
    if (inBrackets && axis > 0) {
      accept(',');
    }
    if (scan(true, inBrackets)) {
      return Coordinate.decimal(digits, places);
    }
    String token = token(inBrackets);
    if (token.isEmpty()) {
      throw new IllegalArgumentException(
          "a degree needs " + Text.count(parameters, "coordinate") + ", found " + axis);
    }
    return Coordinate.parse(token);
  }
}
