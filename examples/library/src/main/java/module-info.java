/** A program that uses Flange with a field of its own. */
module org.example.tour {
  requires org.flange.algorithms;
  requires org.flange.fields;
}
