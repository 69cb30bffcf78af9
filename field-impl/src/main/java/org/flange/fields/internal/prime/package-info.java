/**
 * Prime fields and their arithmetic, which delay reduction and eliminate dense blocks a panel at a
 * time.
 */
package org.flange.fields.internal.prime;
