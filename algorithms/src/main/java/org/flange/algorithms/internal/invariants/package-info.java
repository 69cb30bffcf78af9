/**
 * A flange on part of its domain, such as a box, a line or a grid of samples, and the numbers read
 * off there.
 */
package org.flange.algorithms.internal.invariants;
