package org.flange.algorithms;

import com.google.common.collect.ImmutableSortedMap;
import java.util.SortedMap;

/**
 * A witness that a generator or a cogenerator can be removed from a flange without changing the
 * module.
 *
 * <p>For a generator, the witness is a linear combination of needed columns of no greater degree.
 * The generator's column equals that combination on the rows that are present at the generator's
 * degree. For a cogenerator, the same holds in the Matlis dual, where rows and columns change
 * places. See Proposition 4.5 of Grimpen and Stefanou, <i>On minimal flat-injective presentations
 * over local graded rings</i>.
 *
 * @param index the position of the redundant generator or cogenerator, counted from 0
 * @param combination the non-zero coefficients, keyed by the positions of the needed generators or
 *     cogenerators
 * @param <T> the type of the coefficients
 * @since 1.0.0
 */
public record Redundancy<T>(int index, SortedMap<Integer, T> combination) {
  /**
   * Creates a witness from a copy of the combination.
   *
   * @param index the position of the redundant generator or cogenerator, counted from 0
   * @param combination the non-zero coefficients, keyed by the positions of the needed generators
   *     or cogenerators
   */
  public Redundancy {
    combination = ImmutableSortedMap.copyOfSorted(combination);
  }
}
