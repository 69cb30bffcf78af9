/**
 * The commands that give a module back or describe it: the main job, its check, and conversions.
 */
package org.flange.cli.commands.modules;
