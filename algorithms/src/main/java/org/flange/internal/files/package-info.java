/** Writing results to files: replacing a file in one step, and what other tools would misread. */
package org.flange.internal.files;
