/**
 * Reading and writing modules. A file's content tells its format, and an error names the file, the
 * line and the cause.
 */
package org.flange.presentation.io;
