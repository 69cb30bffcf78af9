/** Reads the language of Singular. */
package org.flange.presentation.internal.formats.singular;
