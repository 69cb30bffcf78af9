/** Reads and writes the language of Macaulay2. */
package org.flange.presentation.internal.formats.macaulay2;
