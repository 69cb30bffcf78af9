/**
 * The entry point of the {@code flange} command and its list of subcommands. There is no
 * mathematics in this module.
 */
package org.flange.cli;
