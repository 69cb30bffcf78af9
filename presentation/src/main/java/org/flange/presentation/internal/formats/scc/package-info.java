/**
 * The scc2020 format of mpfree, multipers and AIDA, AIDA's sums, and the blocks of cells that firep
 * shares.
 */
package org.flange.presentation.internal.formats.scc;
