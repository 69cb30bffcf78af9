/**
 * Fields built on another one: simple extensions and rational functions, with the polynomials that
 * they share.
 */
package org.flange.fields.internal.extension;
