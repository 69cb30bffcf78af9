package org.flange.presentation.internal.formats.script;

import java.util.function.Supplier;
import org.flange.field.internal.expressions.Undefined;
import org.flange.presentation.internal.text.Lines;
import org.flange.presentation.io.InputException;

/**
 * The reason why part of a script has no value for us. A reader keeps it in place of the value, and
 * reports it only if the module that is asked for depends on it.
 */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public final int line;

  public Refusal(int line, String cause) {
    super(cause, null, false, false);
    this.line = line;
  }

  /** Runs a step of an evaluation, and blames a line for any bad argument that it meets. */
  public static <R> R at(int line, Supplier<R> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException | Undefined e) {
      throw new Refusal(line, String.valueOf(e.getMessage()));
    }
  }

  public InputException reportedBy(Lines lines) {
    return lines.error(line, String.valueOf(getMessage()));
  }
}
