/**
 * ℚ and its arithmetic: fraction-free on sparse vectors, and modular, with a proof, on dense ones.
 */
package org.flange.fields.internal.rational;
