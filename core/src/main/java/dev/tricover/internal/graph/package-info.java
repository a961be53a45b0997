/**
 * The storage behind a graph, and how raw edges become clean, sorted rows.
 *
 * <p>A vertex's <em>row</em> lists its neighbours, and each of them is an <em>entry</em>. The rows
 * of a <em>block</em> of consecutive vertices lie together, and consecutive blocks share one array,
 * a <em>segment</em>. <em>Raw</em> edges may be loops and repeats. To <em>deal</em> entries is to
 * scatter them to their blocks, as in a counting sort. Start at {@link
 * dev.tricover.internal.graph.Rows}, and then {@link dev.tricover.internal.graph.RowsBuilder}.
 */
@NullMarked
package dev.tricover.internal.graph;

import org.jspecify.annotations.NullMarked;
