/** Tables of points and distances, RIVET's files of them, and images. */
package org.flange.filtrations.internal.formats;
