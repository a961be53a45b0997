/** Writes a graph's edges: as a plain edge list, as Matrix Market, or as a table. */
@NullMarked
package dev.tricover.cli.export;

import org.jspecify.annotations.NullMarked;
