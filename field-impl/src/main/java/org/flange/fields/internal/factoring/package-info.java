/**
 * Factoring polynomials over the built-in fields. Only this package uses Rings, which is loaded on
 * demand.
 */
package org.flange.fields.internal.factoring;
