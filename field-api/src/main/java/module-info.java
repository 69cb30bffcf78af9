/** The interface that a field of coefficients implements. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The modules named below are compiled later.
module org.flange.field {
  requires transitive org.jspecify;

  exports org.flange.field;
  exports org.flange.field.internal to
      org.flange.fields,
      org.flange.presentation,
      org.flange.algorithms;
}
