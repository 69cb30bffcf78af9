/**
 * The text of computer algebra systems, Macaulay2 above all. It is parsed or written, and never
 * run.
 */
package org.flange.presentation.internal.formats.algebra;
