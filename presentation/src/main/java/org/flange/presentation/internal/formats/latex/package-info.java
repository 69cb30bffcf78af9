/** LaTeX that compiles without a package, whatever characters the users' labels hold. */
package org.flange.presentation.internal.formats.latex;
