/**
 * Tells a file's format and hands it to its reader. Each family of formats has a package below this
 * one.
 */
package org.flange.presentation.internal.formats;
