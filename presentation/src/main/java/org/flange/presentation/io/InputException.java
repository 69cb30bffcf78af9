package org.flange.presentation.io;

/** Bad input, with a message of the form {@code FILE:LINE: cause}. */
public sealed class InputException extends IllegalArgumentException permits OtherGradingException {
  private static final long serialVersionUID = 1L;

  /** The line at fault. */
  private final int line;

  /** Creates the error for a line, counted from 1. */
  public InputException(String source, int line, String cause) {
    super(source + ":" + line + ": " + cause);
    this.line = line;
  }

  /** Returns the line at fault, counted from 1. */
  public int line() {
    return line;
  }
}
