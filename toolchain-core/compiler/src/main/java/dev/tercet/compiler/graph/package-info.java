/** Dominators and loops over numbered blocks, for the SSA form and the machine form alike. */
@NullMarked
package dev.tercet.compiler.graph;

import org.jspecify.annotations.NullMarked;
