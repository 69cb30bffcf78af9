/** The decomposition of a module into indecomposables, and isomorphisms between those. */
package org.flange.algorithms.internal.summands;
