/** The files that describe toric varieties. */
@NullMarked
package org.flange.presentation.internal.formats.toric;

import org.jspecify.annotations.NullMarked;
