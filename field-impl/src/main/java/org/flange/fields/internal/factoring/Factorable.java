package org.flange.fields.internal.factoring;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.flange.field.Field;

/** A field whose polynomials Rings can factor. Rings is not loaded until one is factored. */
public interface Factorable<T> extends Field<T> {
  /** This field in Rings, unless it is built on one that Rings does not know. */
  Optional<Counterpart<T, ?>> counterpart();

  static <T> Optional<Counterpart<T, ?>> counterpartOf(Field<T> field) {
    return field instanceof Factorable<T> known ? known.counterpart() : Optional.empty();
  }

  @Override
  default Optional<List<List<T>>> irreducibleFactors(List<T> polynomial) {
    // The factors are sorted, because the order in which Rings finds them depends on the random
    // numbers of its thread.
    Comparator<List<T>> order =
        Comparator.<List<T>>comparingInt(List::size)
            .thenComparing(f -> f.stream().map(this::format).toList().toString());
    return counterpart()
        .flatMap(known -> known.factors(polynomial))
        .map(factors -> factors.stream().sorted(order).toList());
  }
}
