/**
 * Questions about points in the product order, with no field: which lie below a corner, and the
 * corners of their staircase.
 */
package org.flange.presentation.internal.orthants;
