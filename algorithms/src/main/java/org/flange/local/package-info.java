/**
 * Finite-dimensional modules over rings with other gradings than the standard ℤⁿ-grading. The
 * package covers weighted variables, quotient rings and Macaulay's inverse systems. Describe the
 * ring with {@link org.flange.local.GradedRing}, and minimise presentations with {@link
 * org.flange.local.LocalFlanges}.
 *
 * <p>This example finds the ideal of ℚ[x, y] that annihilates the inverse polynomial xy, and the
 * dimensions of the quotient by that ideal.
 *
 * <pre>{@code
 * var ring = GradedRing.polynomials(Fields.rationals(), "x", "y");
 * var system = List.of(ring.parse("x*y"));
 * var dimensions = InverseSystems.hilbertFunction(ring, system);
 * System.out.println(InverseSystems.annihilator(ring, system)); // prints [y^2, x^2]
 * System.out.println(dimensions); // prints {(0)=1, (1)=2, (2)=1}
 * }</pre>
 */
package org.flange.local;
