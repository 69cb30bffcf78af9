/**
 * From bytes to lines and tokens, and back. Encodings, gzip, comments and typography are dealt with
 * here, once.
 */
package org.flange.presentation.internal.text;
