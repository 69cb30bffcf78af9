/** The viewer: a page of static files, and the server on this machine that answers its queries. */
package org.flange.cli.viewer;
