package org.flange.presentation.io;

/**
 * Signals that a file declares its own variables and their degrees where the standard grading is
 * needed. In the standard grading, the k-th variable has the k-th unit vector as its degree. The
 * class {@code org.flange.local.LocalFiles} reads files with other gradings.
 *
 * @since 1.0.0
 */
public final class OtherGradingException extends InputException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception for the first line that describes the ring.
   *
   * @param source the name of the file or stream
   * @param line the number of that line, counted from 1
   * @since 1.1.0
   */
  public OtherGradingException(String source, int line) {
    super(source, line, "this needs the standard grading, but the file declares its own variables");
  }
}
