package org.flange.field;

/** A refusal to work on something larger than a documented limit. */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates a refusal whose message names the limit. */
  public LimitExceededException(String message) {
    super(message);
  }
}
