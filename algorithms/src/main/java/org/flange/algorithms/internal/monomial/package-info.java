/** Invariants of monomial ideals that are found by combinatorics, without building a resolution. */
package org.flange.algorithms.internal.monomial;
