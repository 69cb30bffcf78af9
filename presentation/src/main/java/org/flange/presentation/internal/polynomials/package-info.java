/**
 * Polynomials in named variables as a parser builds them, for ideals and for rings with other
 * gradings alike.
 */
package org.flange.presentation.internal.polynomials;
