/**
 * Degrees, and the forms of a module as immutable values: monomial matrices, spaces and maps,
 * presentations and complexes.
 */
package org.flange.presentation;
