/** Times Flange beside its peers and a released commit of its own, and checks that they agree. */
package org.flange.benchmarks.comparison;
