/** Fields that come from elsewhere: from a name in a file or an option, or from Commons Numbers. */
package org.flange.fields.internal.catalog;
