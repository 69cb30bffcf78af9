/**
 * The service that finds a field by its name, so that file formats need not depend on the built-in
 * fields.
 */
package org.flange.field.internal.catalog;
