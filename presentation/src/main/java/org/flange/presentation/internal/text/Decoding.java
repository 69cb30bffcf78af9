package org.flange.presentation.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.CharMatcher;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Undoes gzip, UTF-16 and byte-order marks, so that everything above sees plain bytes. */
public final class Decoding {
  private Decoding() {}

  static InputStream open(InputStream raw) throws IOException {
    var in = new PushbackInputStream(raw, 4);
    if (startsWith(in, 0x1f, 0x8b)) {
      in = new PushbackInputStream(new Gunzipped(in), 4);
    }
    if (startsWith(in, 0xef, 0xbb, 0xbf)) {
      in.skipNBytes(3);
    }
    if (startsWith(in, 0xff, 0xfe) || startsWith(in, 0xfe, 0xff)) {
      return new Transcoded(new InputStreamReader(in, StandardCharsets.UTF_16));
    }
    byte[] head = peek(in, 4);
    if (head.length == 4
        && (head[0] == 0) != (head[1] == 0)
        && (head[2] == 0) == (head[0] == 0)
        && (head[3] == 0) == (head[1] == 0)) {
      return new Transcoded(
          new InputStreamReader(
              in, head[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE));
    }
    return in;
  }

  private static byte[] peek(PushbackInputStream in, int count) throws IOException {
    byte[] head = in.readNBytes(count);
    in.unread(head);
    return head;
  }

  private static boolean startsWith(PushbackInputStream in, int... mark) throws IOException {
    byte[] head = peek(in, mark.length);
    for (int i = 0; i < mark.length; i++) {
      if (i == head.length || head[i] != (byte) mark[i]) {
        return false;
      }
    }
    return true;
  }

  /** UTF-8 if the bytes are that, else Latin-1 as Windows writes it. */
  public static String text(byte[] bytes, int from, int to) {
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, from, to - from)).toString();
    } catch (CharacterCodingException e) {
      return new String(bytes, from, to - from, Charset.forName("windows-1252"));
    }
  }

  /** Replaces typographic spaces, dashes and signs by what they stand for. */
  public static String plain(String text) {
    if (CharMatcher.ascii().matchesAllOf(text)) {
      return text;
    }
    return text.replaceAll("[\\u200b-\\u200f\\u2060\\ufeff]", "")
        .replaceAll("\\p{Z}", " ")
        .replaceAll("[\\u2010-\\u2013\\u2212]", "-")
        .replace("\u221e", "inf")
        .replace("\u2192", "->");
  }

  /** A stream that is read many bytes at a time. */
  abstract static class Bulk extends InputStream {
    @Override
    public abstract int read(byte[] into, int from, int length) throws IOException;

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }
  }

  private static final class Transcoded extends Bulk {
    private final Reader reader;
    private final char[] chars = new char[1 << 14];
    private ByteBuffer pending = ByteBuffer.allocate(0);

    Transcoded(Reader reader) {
      this.reader = reader;
    }

    @Override
    public int read(byte[] into, int from, int length) throws IOException {
      if (!pending.hasRemaining()) {
        int count = reader.read(chars, 0, chars.length - 1);
        if (count < 0) {
          return -1;
        }
        if (Character.isHighSurrogate(chars[count - 1])) {
          count += Math.max(0, reader.read(chars, count, 1));
        }
        pending = UTF_8.encode(CharBuffer.wrap(chars, 0, count));
      }
      int count = Math.min(length, pending.remaining());
      pending.get(into, from, count);
      return count;
    }
  }
}
