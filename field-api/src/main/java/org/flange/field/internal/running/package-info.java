/**
 * What a running computation may use and where it reports: threads, progress, interrupts and the
 * stated limits.
 */
package org.flange.field.internal.running;
