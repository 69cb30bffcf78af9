package org.flange.field;

/**
 * Signals that an input or a computation is larger than one of the library's documented limits. The
 * input need not be wrong: the limits exist to refuse work that would take an unreasonable amount
 * of time or memory.
 *
 * @since 1.0.0
 */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates the exception.
   *
   * @param message a description that names the limit
   */
  public LimitExceededException(String message) {
    super(message);
  }
}
