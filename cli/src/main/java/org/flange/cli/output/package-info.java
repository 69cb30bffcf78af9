/**
 * What a command prints and where it goes: text, JSON, files replaced in one step, progress and
 * failures.
 */
package org.flange.cli.output;
