/**
 * Degrees, and the forms of a multigraded module as immutable values. A {@link
 * org.flange.presentation.GradedModule} can be a monomial matrix, a collection of spaces and maps,
 * a presentation by generators and relations, a free resolution, or the homology of a chain
 * complex. The package also has monomial ideals and plain matrices.
 *
 * <p>This example builds the monomial matrix of the module that is one-dimensional on the rectangle
 * from (0,0) to (2,1) and zero elsewhere. It then takes the Matlis dual, which reflects the
 * rectangle.
 *
 * <pre>{@code
 * var builder = MonomialMatrix.over(Fields.rationals(), 2);
 * builder.generator(0, 0);
 * builder.cogenerator(Degree.of(2, 1), 1);
 * var rectangle = builder.build();
 * System.out.println(rectangle.cogenerators()); // prints [(2,1)]
 * System.out.println(rectangle.dual().generators()); // prints [(-2,-1)]
 * }</pre>
 */
package org.flange.presentation;
