/**
 * Filtrations of point clouds, distances and images. With this module present, {@link
 * org.flange.presentation.io.ModuleReader} reads their files too.
 */
package org.flange.filtrations;
