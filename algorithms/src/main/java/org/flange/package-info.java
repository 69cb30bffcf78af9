/**
 * The place to start. A {@link org.flange.FlangeModule} holds a module with the names of its
 * variables, and has a method for every question that the library can answer about it.
 *
 * <pre>{@code
 * var ring = FlangeModule.ofIdeal("x^2, x*y", Fields.rationals());
 * System.out.println(ring.cogenerators()); // prints [(0,inf), (1,0)]
 * System.out.println(ring.betti().totals()); // prints [1, 2, 1]
 * System.out.println(ring.localCohomology(0).hasFiniteLength()); // prints true
 * }</pre>
 *
 * @since 1.2.0
 */
package org.flange;
