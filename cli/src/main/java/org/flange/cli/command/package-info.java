/**
 * What subcommands are built from: the loop over the inputs, shared options, and remarks on the
 * result.
 */
package org.flange.cli.command;
