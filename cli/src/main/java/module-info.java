/** The flange command. */
@org.jspecify.annotations.NullMarked
module org.flange.cli {
  requires org.flange.algorithms;
  requires org.flange.fields;
  requires org.flange.filtrations;
  requires com.fasterxml.jackson.core;
  requires com.google.common;
  requires info.picocli;
  requires jdk.httpserver;
  requires org.apache.commons.csv;

  opens org.flange.cli to
      info.picocli;
  opens org.flange.cli.command to
      info.picocli;
  opens org.flange.cli.commands.algebra to
      info.picocli;
  opens org.flange.cli.commands.modules to
      info.picocli;
  opens org.flange.cli.commands.persistence to
      info.picocli;
  opens org.flange.cli.commands.queries to
      info.picocli;
  opens org.flange.cli.input to
      info.picocli;
  opens org.flange.cli.viewer to
      info.picocli;
}
