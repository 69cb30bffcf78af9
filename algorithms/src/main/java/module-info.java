/** Minimal flat-injective presentations, and what is computed from them. */
@org.jspecify.annotations.NullMarked
module org.flange.algorithms {
  requires transitive org.flange.presentation;
  requires com.google.common;

  exports org.flange.algorithms;
  exports org.flange.local;
  exports org.flange.persistence;
  exports org.flange.plot;
}
