/**
 * The vector operations that elimination calls, with generic defaults. A field gets its speed by
 * supplying its own.
 */
package org.flange.field.internal.vectors;
