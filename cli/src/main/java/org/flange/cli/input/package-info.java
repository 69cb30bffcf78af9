/**
 * The inputs of a command: the options that say how they are read, and the notes that reading them
 * leaves.
 */
package org.flange.cli.input;
