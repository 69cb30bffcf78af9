/**
 * Degrees as ranks on a grid of the coordinates that occur, so that no cost depends on the size of
 * a coordinate.
 */
package org.flange.presentation.internal.grid;
