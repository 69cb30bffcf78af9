/**
 * The built-in fields: the rational numbers ℚ, the finite fields, floating-point numbers, simple
 * extensions and rational functions. The factory methods of {@link org.flange.fields.Fields} create
 * all of them.
 *
 * <p>This example computes in GF(7) and in ℚ(√2).
 *
 * <pre>{@code
 * var seven = Fields.prime(7);
 * var extension = Fields.extension(Fields.rationals(), "a", "a^2-2");
 * var inverse = extension.invert(extension.parse("a+1"));
 * System.out.println(seven.invert(3L)); // prints 5
 * System.out.println(extension.format(inverse)); // prints a-1
 * }</pre>
 */
package org.flange.fields;
