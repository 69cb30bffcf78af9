/**
 * Invariants for data analysis, over any field: signed barcodes, landscapes and the matching
 * distance.
 */
package org.flange.persistence;
