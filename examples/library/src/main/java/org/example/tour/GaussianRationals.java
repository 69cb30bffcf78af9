package org.example.tour;

import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.flange.field.Field;

/** The field Q(i): six operations, and a name for i so that files can mention it. */
final class GaussianRationals implements Field<GaussianRationals.Gaussian> {
  record Gaussian(BigFraction re, BigFraction im) {
    @Override
    public String toString() {
      return re + "+(" + im + ")*i";
    }
  }

  @Override
  public Gaussian zero() {
    return new Gaussian(BigFraction.ZERO, BigFraction.ZERO);
  }

  @Override
  public Gaussian one() {
    return new Gaussian(BigFraction.ONE, BigFraction.ZERO);
  }

  @Override
  public Gaussian add(Gaussian a, Gaussian b) {
    return new Gaussian(a.re.add(b.re), a.im.add(b.im));
  }

  @Override
  public Gaussian negate(Gaussian a) {
    return new Gaussian(a.re.negate(), a.im.negate());
  }

  @Override
  public Gaussian multiply(Gaussian a, Gaussian b) {
    return new Gaussian(
        a.re.multiply(b.re).subtract(a.im.multiply(b.im)),
        a.re.multiply(b.im).add(a.im.multiply(b.re)));
  }

  @Override
  public Gaussian invert(Gaussian a) {
    BigFraction norm = a.re.pow(2).add(a.im.pow(2));
    return new Gaussian(a.re.divide(norm), a.im.negate().divide(norm));
  }

  @Override
  public Optional<Gaussian> symbol(String name) {
    return Optional.of(new Gaussian(BigFraction.ZERO, BigFraction.ONE))
        .filter(i -> name.equals("i"));
  }
}
