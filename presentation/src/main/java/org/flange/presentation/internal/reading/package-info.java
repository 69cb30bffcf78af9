/**
 * What all readers share above the lines: the caller's options, notes, axes, bins and the choice of
 * the field.
 */
package org.flange.presentation.internal.reading;
