package org.flange.fields.internal.prime;

import org.flange.field.internal.vectors.Scalars;

/** Scalars of GF(p), from 0 to p − 1. */
public final class Residues implements Scalars<Long> {
  public final long[] values;
  private final PrimeField field;

  public Residues(PrimeField field, int length) {
    this.field = field;
    values = new long[length];
  }

  static long[] of(Scalars<Long> scalars) {
    return ((Residues) scalars).values;
  }

  @Override
  public Long get(int at) {
    return values[at];
  }

  @Override
  public void set(int at, Long value) {
    values[at] = field.residue(value);
  }

  @Override
  public void copy(int at, Scalars<Long> source, int from) {
    values[at] = of(source)[from];
  }

  @Override
  public Scalars<Long> create(int length) {
    return new Residues(field, length);
  }
}
