/**
 * Measures a graph that is kept only as oriented rows in a workspace, so that memory follows the
 * vertices. A triangle is u &gt; v &gt; w by label, as in {@code engine.ranked}.
 *
 * <p>Raw edges are distributed to <em>buckets</em> by their larger label, and each bucket becomes
 * clean rows, which are stored in <em>chunks</em>. A <em>pass</em> holds the hub matrix, or a
 * <em>block</em> of rows, while all later rows stream by. It finds the triangles whose v it holds.
 * Start at {@link dev.tricover.internal.blocks.StoredGraph}.
 */
@NullMarked
package dev.tricover.internal.blocks;

import org.jspecify.annotations.NullMarked;
