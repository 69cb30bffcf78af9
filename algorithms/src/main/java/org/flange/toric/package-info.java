/**
 * Toric varieties, and the cohomology of sheaves on them.
 *
 * <p>The cubic curves in the plane form a space of dimension 10:
 *
 * <pre>{@code
 * ToricVariety plane = ToricVariety.projectiveSpace(2);
 * plane.structureSheaf(Fields.rationals()).cohomology(Degree.of(3, 0, 0)); // [10, 0, 0]
 * }</pre>
 *
 * @since 1.2.0
 */
@NullMarked
package org.flange.toric;

import org.jspecify.annotations.NullMarked;
