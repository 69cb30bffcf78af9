/** The cubical complex of an image. */
package org.flange.filtrations.internal.cubical;
