/**
 * The interface that a field of coefficients implements. Six scalar operations of {@link
 * org.flange.field.Field} are enough to run every algorithm. The built-in fields are in the package
 * {@code org.flange.fields}.
 *
 * <p>This example defines the field with two elements and computes a rank over it.
 *
 * <pre>{@code
 * Field<Boolean> bits = new Field<>() {
 *   public Boolean zero() { return false; }
 *   public Boolean one() { return true; }
 *   public Boolean add(Boolean a, Boolean b) { return a ^ b; }
 *   public Boolean negate(Boolean a) { return a; }
 *   public Boolean multiply(Boolean a, Boolean b) { return a && b; }
 *   public Boolean invert(Boolean a) {
 *     if (!a) throw new ArithmeticException("division by zero");
 *     return a;
 *   }
 * };
 * var matrix = Matrix.of(bits, new long[] {1, 1}, new long[] {1, -1});
 * System.out.println(bits.of(3)); // prints true
 * System.out.println(GaussianElimination.rank(matrix)); // prints 1
 * }</pre>
 */
package org.flange.field;
