package org.flange.field.internal;

import org.flange.field.Field;

/** Finds a field by the name that a file records; a service, so that formats need no field. */
public interface FieldCatalog {
  Field<?> named(String name);

  Field<?> floating(double tolerance);
}
