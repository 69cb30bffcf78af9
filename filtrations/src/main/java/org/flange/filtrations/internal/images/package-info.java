/** The stored samples of image files. */
package org.flange.filtrations.internal.images;
