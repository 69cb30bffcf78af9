/**
 * The built-in fields: ℚ, GF(p), floating point, extensions and rational functions. Start with
 * {@link org.flange.fields.Fields}.
 */
package org.flange.fields;
