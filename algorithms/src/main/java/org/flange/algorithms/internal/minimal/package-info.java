/**
 * What the sweep makes minimal: generators and cogenerators, syzygies, and the steps of a
 * resolution.
 */
package org.flange.algorithms.internal.minimal;
