package org.flange.algorithms;

import com.google.common.collect.ImmutableSortedMap;
import java.util.SortedMap;

/**
 * A witness that a column can go: on the rows present at its degree, it equals this combination of
 * needed columns of no greater degree. For a row, read everything dually.
 *
 * @param index the redundant generator or cogenerator, counted from 0
 * @param combination the non-zero coefficients, by index
 * @param <T> the type of the field's elements
 */
public record Redundancy<T>(int index, SortedMap<Integer, T> combination) {
  /** Copies the combination. */
  public Redundancy {
    combination = ImmutableSortedMap.copyOfSorted(combination);
  }
}
