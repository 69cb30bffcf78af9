/** The commands for barcodes, landscapes and distances. */
package org.flange.cli.commands.persistence;
