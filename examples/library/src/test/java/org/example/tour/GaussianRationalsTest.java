package org.example.tour;

import java.util.Random;
import org.apache.commons.numbers.fraction.BigFraction;
import org.example.tour.GaussianRationals.Gaussian;
import org.flange.field.Field;
import org.flange.field.testing.FieldContract;

class GaussianRationalsTest extends FieldContract<Gaussian> {
  @Override
  protected Field<Gaussian> field() {
    return new GaussianRationals();
  }

  @Override
  protected Gaussian sample(Random random) {
    return new Gaussian(
        BigFraction.of(random.nextInt(9) - 4, 2), BigFraction.of(random.nextInt(9) - 4, 3));
  }
}
