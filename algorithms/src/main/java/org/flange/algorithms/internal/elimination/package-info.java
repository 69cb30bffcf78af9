/**
 * Incremental Gaussian elimination without degrees, and the questions about whole matrices that
 * rest on it.
 */
package org.flange.algorithms.internal.elimination;
