/**
 * Reads graph files. {@link dev.tricover.io.GraphReader} detects the format, the compression, the
 * encoding and the columns, and returns a {@link dev.tricover.io.NamedGraph}: the graph, the names
 * of its vertices, and notes on what was assumed.
 */
@NullMarked
package dev.tricover.io;

import org.jspecify.annotations.NullMarked;
