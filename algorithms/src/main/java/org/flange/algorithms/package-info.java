/**
 * The entry points of the mathematics. Each takes a module in any form and over any field; start
 * with {@link org.flange.algorithms.Flanges}.
 */
package org.flange.algorithms;
