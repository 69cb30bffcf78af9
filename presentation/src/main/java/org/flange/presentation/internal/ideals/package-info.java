/** The arithmetic of monomial ideals, on the exponent vectors of their generators. */
package org.flange.presentation.internal.ideals;
