package org.flange.presentation.internal.io;

import java.util.ServiceLoader;
import org.flange.field.Field;
import org.flange.field.internal.FieldCatalog;
import org.flange.presentation.Grading;
import org.jspecify.annotations.Nullable;

/** What the caller has chosen; null leaves it to the file. */
public record Options(
    @Nullable Field<?> field,
    @Nullable Double tolerance,
    @Nullable Integer homology,
    @Nullable Grading grading) {
  public static final Options DEFAULT = new Options(null, null, null, null);

  public Options withField(Field<?> chosen) {
    return new Options(chosen, tolerance, homology, grading);
  }

  /** The chosen field, or else the one of this name. */
  Field<?> fieldOr(String name) {
    if (field != null) {
      return field;
    }
    FieldCatalog catalog =
        ServiceLoader.load(FieldCatalog.class, Options.class.getClassLoader())
            .findFirst()
            .orElseThrow(
                () ->
                    new IllegalStateException(
                        "finding a field by name needs org.flange:field-impl"));
    Field<?> named = catalog.named(name);
    return tolerance == null || named.isExact() ? named : catalog.floating(tolerance);
  }

  Grading gradingOr(Grading natural) {
    return grading != null ? grading : natural;
  }
}
