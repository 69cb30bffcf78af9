package org.flange.presentation.io;

/**
 * Signals that a file or a stream is malformed. The message has the form {@code FILE:LINE: cause}.
 *
 * @since 1.0.0
 */
public sealed class InputException extends IllegalArgumentException permits OtherGradingException {
  private static final long serialVersionUID = 1L;

  /** The line at fault. */
  private final int line;

  /**
   * Creates the exception for one line of the input.
   *
   * @param source the name of the file or stream
   * @param line the number of the line at fault, counted from 1
   * @param cause a description of what is wrong
   */
  public InputException(String source, int line, String cause) {
    super(source + ":" + line + ": " + cause);
    this.line = line;
  }

  /** {@return the number of the line at fault, counted from 1} */
  public int line() {
    return line;
  }
}
