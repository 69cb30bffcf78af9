package org.flange.presentation.io;

/**
 * The description that a file gives of one parameter.
 *
 * @param label the name of the parameter, or the empty string if it has none
 * @param reversed whether the parameter descends in the file; the module then has the file's
 *     coordinates negated on this axis
 * @since 1.0.0
 */
public record Axis(String label, boolean reversed) {
  /** An ascending axis without a name. */
  public static final Axis PLAIN = new Axis("", false);
}
