/**
 * The commands that ask for dimensions, ranks, maps, barcodes and pictures, or compare them across
 * fields.
 */
package org.flange.cli.commands.queries;
