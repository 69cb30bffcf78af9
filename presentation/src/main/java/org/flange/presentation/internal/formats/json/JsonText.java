package org.flange.presentation.internal.formats.json;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.flange.presentation.internal.text.Decoding;
import org.flange.presentation.internal.text.LineBuffer;

/**
 * The lines from the current one on, as characters for a JSON parser, with typography undone
 * outside strings.
 */
final class JsonText extends Reader {
  private final LineBuffer buffer;
  private StringReader line;

  JsonText(LineBuffer buffer) {
    this.buffer = buffer;
    line = current();
  }

  private StringReader current() {
    String text = Decoding.text(buffer.bytes, buffer.start, buffer.end);
    return new StringReader((buffer.simple ? text : plain(text)) + "\n");
  }

  private static String plain(String text) {
    var plain = new StringBuilder();
    boolean quoted = false;
    boolean escaped = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      plain.append(
          quoted || c < 128
              ? String.valueOf(c)
              : c == '\u221e' ? "Infinity" : Decoding.plain(String.valueOf(c)));
      quoted ^= c == '"' && !escaped;
      escaped = c == '\\' && !escaped;
    }
    return plain.toString();
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    int count = line.read(into, from, length);
    if (count >= 0 || !buffer.advance()) {
      return count;
    }
    line = current();
    return line.read(into, from, length);
  }

  @Override
  public void close() {}
}
