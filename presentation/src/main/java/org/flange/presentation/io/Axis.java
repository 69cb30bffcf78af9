package org.flange.presentation.io;

/**
 * What a file says of one parameter.
 *
 * @param label its name, or the empty string
 * @param reversed whether it descends in the file; the module then has its coordinates negated
 */
public record Axis(String label, boolean reversed) {
  /** An ascending axis without a name. */
  public static final Axis PLAIN = new Axis("", false);
}
