package org.flange.presentation.internal.text;

import static com.google.common.base.Preconditions.checkArgument;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;

/** Splits a stream into lines at LF, CRLF or CR, holding one line at a time. */
public final class LineBuffer {
  public byte[] bytes = new byte[1 << 16];
  public int start;
  public int end;
  int number;

  /** Whether the line has only ASCII and no comment. */
  public boolean simple;

  private InputStream in;
  private int next;
  private int filled;
  private boolean afterReturn;

  LineBuffer(InputStream in) {
    this.in = in;
  }

  public boolean advance() {
    if (afterReturn && has(0) && bytes[next] == '\n') {
      next++;
    }
    if (!has(0)) {
      return false;
    }
    number++;
    simple = true;
    int length = 0;
    do {
      length = scan(next + length) - next;
    } while (next + length == filled && has(length));
    start = next;
    end = next + length;
    afterReturn = end < filled && bytes[end] == '\r';
    next = Math.min(end + 1, filled);
    return true;
  }

  /**
   * The lines after the current one, which are then held in memory and still come in their turn.
   */
  LineBuffer ahead() {
    try {
      byte[] unread = in.readAllBytes();
      in = new ByteArrayInputStream(unread);
      return new LineBuffer(
          new SequenceInputStream(
              new ByteArrayInputStream(Arrays.copyOfRange(bytes, next, filled)),
              new ByteArrayInputStream(unread)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The next few bytes, as Latin-1. They stay unread. */
  public String peek(int count) {
    has(count - 1);
    return new String(bytes, next, Math.min(count, filled - next), StandardCharsets.ISO_8859_1);
  }

  /** All that is unread, for a file that is no text. */
  public InputStream rest() {
    return new java.io.SequenceInputStream(
        new ByteArrayInputStream(bytes, next, filled - next), in);
  }

  private int scan(int from) {
    byte[] buffer = bytes;
    for (int at = from; at < filled; at++) {
      byte b = buffer[at];
      if (b <= '#' && b != ' ') {
        if (b == '\n' || b == '\r') {
          return at;
        }
        checkArgument(b != 0, "this is a binary file, not text");
        simple &= b > 0 && b != '#';
      }
    }
    return filled;
  }

  private boolean has(int ahead) {
    while (next + ahead >= filled) {
      if (filled == bytes.length) {
        Limit.LINE_BYTES.check(filled - next);
        byte[] target =
            next > 0
                ? bytes
                : new byte[(int) Math.min(4L * bytes.length, Limit.LINE_BYTES.maximum() + 1)];
        System.arraycopy(bytes, next, target, 0, filled - next);
        bytes = target;
        filled -= next;
        next = 0;
      }
      try {
        Context.current().checkInterrupt();
        int count = in.read(bytes, filled, bytes.length - filled);
        if (count < 0) {
          return false;
        }
        filled += count;
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return true;
  }
}
