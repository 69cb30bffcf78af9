/**
 * Finite-dimensional modules over rings with other gradings: weights, quotient rings and inverse
 * systems.
 */
package org.flange.local;
