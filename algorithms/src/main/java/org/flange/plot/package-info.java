/** Pictures of a module as SVG: the barcode for one parameter, and the Hilbert function for two. */
package org.flange.plot;
