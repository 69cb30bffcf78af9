package org.flange.algorithms.internal.sweep;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The versions of {@link LazyRows}. A column has too many of them to search for the best, so they
 * are found only by their pivot, and a visit goes on from the version that caused it.
 */
final class VersionsByPivot<T> extends Versions<T> {
  VersionsByPivot(int columns, int rows) {
    super(columns, rows);
  }

  @Override
  Version<T> asCause(Version<T> version) {
    return version;
  }

  @Override
  @Nullable Version<T> toContinue(@Nullable Version<T> cause, int column, int[] level) {
    return requireNonNull(cause).retired ? null : cause;
  }

  /** Two visits may lead to the same version, and the second is then dropped. */
  @Override
  boolean isKnown(int column, int pivot, int[] level) {
    if (pivot < 0) {
      return best(column, level) != null;
    }
    Version<T> v = firstWithPivot(pivot);
    while (v != null && !(v.column == column && isAtMost(v.level, level, level.length))) {
      v = v.nextOfPivot;
    }
    return v != null;
  }

  @Override
  void add(Version<T> added) {
    if (added.pivot < 0) {
      super.add(added);
      return;
    }
    for (Version<T> v = firstWithPivot(added.pivot); v != null; v = v.nextOfPivot) {
      if (v.column == added.column) {
        supersede(v, added.level);
      }
    }
    link(added);
  }

  /** Forgets the old version if the new one covers all levels still to come. */
  @Override
  void supersede(Version<T> old, int[] level) {
    if (isAtMost(level, old.level, level.length - 1)) {
      old.retired = true;
      unlink(old);
    }
  }
}
