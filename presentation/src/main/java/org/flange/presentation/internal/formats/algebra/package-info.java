/** The values that a script of a computer algebra system defines, and their arithmetic. */
package org.flange.presentation.internal.formats.algebra;
