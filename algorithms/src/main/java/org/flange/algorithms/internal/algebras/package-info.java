/** Finite-dimensional algebras of matrices: Fitting's lemma, and proofs that one is local. */
package org.flange.algorithms.internal.algebras;
