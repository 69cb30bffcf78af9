/**
 * Sparse matrices without degrees, stored as the vectors of a field's arithmetic, and their tables
 * for a terminal.
 */
package org.flange.presentation.internal.matrix;
