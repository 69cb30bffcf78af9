/**
 * The two algorithms of the paper as it states them: the definition that the sweep is tested and
 * timed against.
 */
package org.flange.algorithms.internal.paper;
