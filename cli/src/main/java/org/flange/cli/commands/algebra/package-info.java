/** The commands of commutative and homological algebra, from resolutions to homomorphisms. */
package org.flange.cli.commands.algebra;
