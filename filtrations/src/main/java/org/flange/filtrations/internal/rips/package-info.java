/** Rips filtrations: edge removal, and the simplices that are left. */
package org.flange.filtrations.internal.rips;
