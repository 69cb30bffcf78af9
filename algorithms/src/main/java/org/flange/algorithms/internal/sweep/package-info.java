/**
 * The sweep, which keeps a graded matrix in echelon form at all degrees at once, and its blocks and
 * bookkeeping.
 */
package org.flange.algorithms.internal.sweep;
