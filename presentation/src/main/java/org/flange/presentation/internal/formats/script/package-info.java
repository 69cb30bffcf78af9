/**
 * The syntax that the languages of computer algebra systems share: tokens, and expressions that are
 * parsed by a table of precedence.
 */
package org.flange.presentation.internal.formats.script;
