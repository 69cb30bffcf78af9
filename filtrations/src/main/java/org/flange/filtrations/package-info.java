/**
 * Filtrations with several parameters, built from point clouds, distances and images. The homology
 * of a filtration is a module that every algorithm accepts. When this Java module is present,
 * {@link org.flange.presentation.io.ModuleReader} also reads files of points, distances and images.
 *
 * <p>This example filters the four corners of a unit square by a function and by the scale. The
 * loop around the square exists once all four corners are present and the scale reaches 1. The
 * diagonals fill the loop at the scale √2.
 *
 * <pre>{@code
 * var space = MetricSpace.ofPoints(new double[][] {{0, 0}, {1, 0}, {1, 1}, {0, 1}});
 * var rips = Rips.function(space, new double[] {0, 0, 0, 5});
 * var loops = Flanges.minimize(rips.homology(Fields.prime(2), 1));
 * System.out.println(loops.generators()); // prints [(5,1)]
 * System.out.println(Invariants.of(loops).dimension(Degree.of(5, 2))); // prints 0
 * }</pre>
 */
package org.flange.filtrations;
