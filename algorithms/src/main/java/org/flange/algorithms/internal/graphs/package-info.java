/** Presentations that are graphs, whose modules count components and need no elimination. */
package org.flange.algorithms.internal.graphs;
