/**
 * Floating point and its arithmetic, which decides what is zero and records how close each decision
 * was.
 */
package org.flange.fields.internal.floating;
