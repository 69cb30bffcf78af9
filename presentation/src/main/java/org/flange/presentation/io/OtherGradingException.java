package org.flange.presentation.io;

/** A file declares its own variables where the standard grading is needed. */
public final class OtherGradingException extends InputException {
  private static final long serialVersionUID = 1L;

  /** Creates the error for the first line that describes the ring. */
  public OtherGradingException(String source, int line) {
    super(source, line, "this needs the standard grading, but the file declares its own variables");
  }
}
