/** The values of functions on vertices, as ranks. */
package org.flange.filtrations.internal.values;
