package org.flange.cli.output;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.flange.algorithms.Computation;

/** One line on a terminal that shows how far a long run has come, and vanishes when it ends. */
public final class ProgressBar implements Computation.ProgressListener, AutoCloseable {
  private static final int WIDTH = 30;

  private final PrintStream err;
  private final boolean enabled;
  private long nextDraw = System.nanoTime() + TimeUnit.SECONDS.toNanos(1);
  private boolean drawn;

  public ProgressBar(PrintStream err, boolean enabled) {
    this.err = err;
    this.enabled = enabled;
  }

  /**
   * Java cannot tell whether standard error is a terminal, so the launcher passes that on. Without
   * the launcher, Linux shows it in the name of the stream's file.
   */
  public static boolean isOnTerminal() {
    String told = System.getProperty("flange.terminal");
    try {
      return told != null
          ? told.equals("true")
          : Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
              .toString()
              .matches("/dev/(pts|tty).*");
    } catch (IOException | UnsupportedOperationException e) {
      return false;
    }
  }

  @Override
  public void advanced(String stage, long done, long total) {
    if (enabled && total > 0 && System.nanoTime() - nextDraw > 0) {
      nextDraw = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(100);
      int filled = (int) (WIDTH * done / total);
      err.print(
          "\r["
              + "#".repeat(filled)
              + " ".repeat(WIDTH - filled)
              + "] "
              + 100 * done / total
              + "% "
              + stage
              + "\033[K");
      err.flush();
      drawn = true;
    }
  }

  @Override
  public void close() {
    if (drawn) {
      err.print("\r\033[K");
      err.flush();
    }
  }
}
