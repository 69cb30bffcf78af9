package org.flange.presentation.internal.lattices;

import java.math.BigInteger;
import org.flange.field.internal.running.Context;
import org.flange.field.internal.running.Limit;

/** Counts the work of one question, so that a hopeless one is refused. */
public final class Steps {
  private final Context context = Context.current();
  private long taken;

  public Steps() {}

  public void take(long steps) {
    taken += steps;
    Limit.LATTICE_STEPS.check(taken);
    context.checkInterrupt();
  }

  /** Refuses at once if so many further steps would be too many. */
  void expect(BigInteger steps) {
    Limit.LATTICE_STEPS.check(steps.add(BigInteger.valueOf(taken)));
  }
}
