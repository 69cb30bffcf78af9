package org.flange.presentation.internal.text;

import com.google.common.io.CountingInputStream;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.flange.field.internal.running.Limit;
import org.jspecify.annotations.Nullable;

/** Every member of a gzip file. The JDK's stream takes a damaged later member for the end. */
final class Gunzipped extends Decoding.Bulk {
  // The limit on the ratio of compression applies only after so many bytes, since small files may
  // compress very well.
  private static final long UNCHECKED = 1 << 25;

  private final CountingInputStream packed;
  private final BufferedInputStream buffered;
  private @Nullable InputStream member;
  private long total;

  Gunzipped(InputStream in) {
    packed = new CountingInputStream(in);
    buffered = new BufferedInputStream(packed, 1 << 14);
  }

  @Override
  public int read(byte[] into, int from, int length) throws IOException {
    try {
      while (member != null || hasMember()) {
        member = member != null ? member : new GzipCompressorInputStream(buffered);
        int count = member.read(into, from, length);
        if (count >= 0) {
          total += count;
          Limit.UNPACKED_BYTES.check(total);
          Limit.UNPACKED_RATIO.check(total > UNCHECKED ? total / packed.getCount() : 0);
          return count;
        }
        member = null;
      }
      return -1;
    } catch (IOException e) {
      throw new IllegalArgumentException("the gzip data is damaged or truncated", e);
    }
  }

  /** Zeros after a member are padding, as tapes and some archivers leave it. */
  private boolean hasMember() throws IOException {
    int next;
    do {
      buffered.mark(1);
      next = buffered.read();
    } while (next == 0);
    buffered.reset();
    return next > 0;
  }
}
