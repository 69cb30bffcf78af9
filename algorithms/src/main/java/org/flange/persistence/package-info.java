/**
 * Invariants of multiparameter persistence modules for data analysis, over any field: signed
 * barcodes, persistence landscapes and the matching distance.
 *
 * <p>This example takes the module that is one-dimensional on the square from (0,0) to (4,4), in
 * the real grading. Its signed barcode is that one square, and its first landscape function peaks
 * at the centre of the square.
 *
 * <pre>{@code
 * var builder = MonomialMatrix.over(Fields.prime(2), 2, Grading.REAL);
 * var square = builder.generator(0, 0).cogenerator(Degree.of(4, 4), 1).build();
 * var landscape = Landscape.of(square, Degree.of(0, 0), Degree.of(4, 4), Degree.of(1, 1), 1);
 * System.out.println(SignedBar.rectangles(square)); // prints [+1 (0,0) (4,4)]
 * System.out.println(Collections.max(landscape.values(1))); // prints 2
 * }</pre>
 */
package org.flange.persistence;
