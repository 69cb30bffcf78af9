/** JMH benchmarks, seeded workloads, and the comparison with other programs on the same inputs. */
package org.flange.benchmarks;
