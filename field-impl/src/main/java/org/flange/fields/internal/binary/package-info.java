/**
 * The arithmetic of GF(2): vectors as sets of indices or packed bits, and the method of the four
 * Russians.
 */
package org.flange.fields.internal.binary;
