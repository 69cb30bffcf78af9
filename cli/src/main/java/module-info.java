/** The flange command. */
@org.jspecify.annotations.NullMarked
module org.flange.cli {
  requires org.flange.algorithms;
  requires org.flange.fields;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires info.picocli;

  opens org.flange.cli to
      info.picocli;
}
