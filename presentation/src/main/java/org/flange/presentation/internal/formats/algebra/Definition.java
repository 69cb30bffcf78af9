package org.flange.presentation.internal.formats.algebra;

import java.util.function.UnaryOperator;
import org.flange.presentation.Degree;
import org.flange.presentation.GradedModule;
import org.flange.presentation.Grading;
import org.flange.presentation.internal.reading.Reading;

/** A value of a script that can stand for a module. */
public interface Definition {
  /** The grading of the module, and the degree for which each degree in the text stands. */
  record Scale(Grading grading, UnaryOperator<Degree> relabel) {
    public static final Scale PLAIN = new Scale(Grading.INTEGER, degree -> degree);
  }

  Ring ring();

  GradedModule<Object> module(Reading reading, Scale scale);

  /** A free module is usually defined only to build something else. */
  default boolean isFree() {
    return false;
  }

  /** A quotient ring stands for itself as a module over the polynomial ring. */
  static Definition ofQuotient(Ring ring) {
    return Ideal.of(ring.polynomialRing(), ring.relations());
  }
}
