/** Points and distances, their edges in exact order, and functions computed from them. */
package org.flange.filtrations.internal.metric;
