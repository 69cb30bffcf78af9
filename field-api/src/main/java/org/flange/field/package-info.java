/**
 * The interface that a field of coefficients implements. Six scalar operations are enough to run
 * every algorithm.
 */
package org.flange.field;
