/**
 * Homomorphisms between flanges and the modules that are made from them, all on one common grid.
 */
package org.flange.algorithms.internal.functors;
