/**
 * RIVET's files: flags and labels, firep, bifiltrations, and the minimal presentations that it
 * prints.
 */
package org.flange.presentation.internal.formats.rivet;
