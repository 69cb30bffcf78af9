/** Degrees, monomial matrices, modules and complexes as immutable values, and their files. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The module named below is compiled later.
module org.flange.presentation {
  requires transitive org.flange.field;
  requires com.google.common;
  requires com.fasterxml.jackson.core;

  exports org.flange.presentation;
  exports org.flange.presentation.io;
  exports org.flange.presentation.internal to
      org.flange.algorithms;
  exports org.flange.presentation.internal.io to
      org.flange.algorithms;

  uses org.flange.field.internal.FieldCatalog;
}
