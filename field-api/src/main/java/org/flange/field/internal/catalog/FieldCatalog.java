package org.flange.field.internal.catalog;

import java.math.BigInteger;
import java.util.Optional;
import org.flange.field.Field;

/** Finds a field by the name that a file records; a service, so that formats need no field. */
public interface FieldCatalog {
  Field<?> named(String name);

  Field<?> floating(double tolerance);

  /** Tells whether all of the text has the shape of a name, be it valid or not. */
  boolean looksLikeName(String text);

  /**
   * The characteristic of the field of that name, without building it; nothing if it is unknown.
   */
  Optional<BigInteger> characteristic(String name);
}
