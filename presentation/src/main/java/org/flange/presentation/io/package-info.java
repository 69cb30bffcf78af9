/**
 * Reading and writing modules as text. {@link org.flange.presentation.io.ModuleReader} recognises
 * the format of a file by its content, and its errors name the file, the line and the cause. {@link
 * org.flange.presentation.io.ModuleWriter} has a method for each output format.
 *
 * <p>This example writes the module R/(x², y³) as a flange file and reads the text back.
 *
 * <pre>{@code
 * var quotient = MonomialIdeal.parse("x^2, y^3").quotient(Fields.rationals());
 * var flange = Flanges.minimize(quotient);
 * var text = new StringBuilder();
 * ModuleWriter.flange(flange, text);
 * var copy = ModuleReader.create().parse(text.toString());
 * System.out.println(copy.field().name()); // prints Q
 * System.out.println(copy.equals(flange)); // prints true
 * }</pre>
 */
package org.flange.presentation.io;
