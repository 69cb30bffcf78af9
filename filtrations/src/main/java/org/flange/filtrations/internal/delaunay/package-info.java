/** The incremental Delaunay complex of a point cloud, with exact predicates and exact radii. */
package org.flange.filtrations.internal.delaunay;
