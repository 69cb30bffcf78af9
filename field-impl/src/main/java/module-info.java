/** The built-in fields. */
@org.jspecify.annotations.NullMarked
// Commons Numbers names its modules in manifests only.
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.flange.fields {
  requires transitive org.flange.field;
  requires transitive org.apache.commons.numbers.fraction;
  requires transitive org.apache.commons.numbers.field;
  requires com.google.common;

  exports org.flange.fields;

  provides org.flange.field.internal.FieldCatalog with
      org.flange.fields.internal.FieldNames;
}
