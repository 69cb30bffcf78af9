/**
 * A monomial matrix as JSON, which is read with its members in any order and keeps the labels of
 * the axes.
 */
package org.flange.presentation.internal.formats.json;
