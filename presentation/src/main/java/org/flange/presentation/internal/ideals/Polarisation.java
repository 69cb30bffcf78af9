package org.flange.presentation.internal.ideals;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.flange.field.internal.running.Limit;
import org.flange.presentation.Degree;

/** Makes monomials squarefree, by writing x^e as the product of the first e copies of x. */
public final class Polarisation {
  private record Copy(int variable, int number) {}

  private final List<Degree> monomials;
  private final List<Copy> copies = new ArrayList<>();

  /** The counts say how many copies each variable gets, which is at least its greatest exponent. */
  public Polarisation(List<Degree> monomials, Degree counts) {
    this.monomials = monomials;
    for (int k = 0; k < counts.parameters(); k++) {
      Limit.PARAMETERS.check(counts.get(k).numerator().add(BigInteger.valueOf(copies.size())));
      for (int j = 0; j < counts.get(k).longValueExact(); j++) {
        copies.add(new Copy(k, j));
      }
    }
  }

  /** The new variables, named by a function of the old variable and the copy, both from 0. */
  public List<String> names(BiFunction<Integer, Integer, String> name) {
    return copies.stream().map(copy -> name.apply(copy.variable, copy.number)).toList();
  }

  public List<Degree> generators() {
    return monomials.stream().map(this::polarise).toList();
  }

  private Degree polarise(Degree u) {
    return Degree.of(
        copies.stream()
            .mapToLong(copy -> u.get(copy.variable).longValueExact() > copy.number ? 1 : 0)
            .toArray());
  }
}
