/** Tables of points and of distances, as spreadsheets, data frames and people write them. */
package org.flange.filtrations.internal.tables;
