/** The bottleneck distance, and the search through lines for the matching distance. */
package org.flange.algorithms.internal.distance;
