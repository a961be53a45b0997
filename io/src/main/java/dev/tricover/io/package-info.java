/**
 * Reads and writes graph files. {@link dev.tricover.io.GraphReader} detects the format, the
 * compression, the encoding and the columns, and returns a {@link dev.tricover.io.NamedGraph}: the
 * graph, the names of its vertices, and notes on what was assumed. It can also open a {@link
 * dev.tricover.io.LargeGraph}, which need not fit in memory. {@link dev.tricover.io.GraphWriter}
 * writes a graph.
 */
@NullMarked
package dev.tricover.io;

import org.jspecify.annotations.NullMarked;
