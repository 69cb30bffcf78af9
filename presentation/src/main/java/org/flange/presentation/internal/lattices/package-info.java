/** Integer matrices, the lattice points of polyhedra, and fans. */
@NullMarked
package org.flange.presentation.internal.lattices;

import org.jspecify.annotations.NullMarked;
