/**
 * Numbers and arithmetic expressions as text: the one parser, and users' words as they appear in
 * messages.
 */
package org.flange.field.internal.expressions;
