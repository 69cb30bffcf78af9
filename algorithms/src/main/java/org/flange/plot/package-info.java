/**
 * Pictures of a module as SVG documents. {@link org.flange.plot.Plot} draws the barcode of a module
 * with one parameter. For a module with two parameters it draws the Hilbert function, which is the
 * dimension in each degree.
 *
 * <p>This example draws the module R/(x³, xy, y²) with its Betti numbers. Save the resulting string
 * in a file to view it.
 *
 * <pre>{@code
 * var quotient = MonomialIdeal.parse("x^3, x*y, y^2").quotient(Fields.rationals());
 * String svg = Plot.of(quotient).withBettiNumbers().withSize(640, 480).svg();
 * System.out.println(svg.contains("<svg")); // prints true
 * }</pre>
 */
package org.flange.plot;
