/**
 * Directions and weights, kept beside a graph's rows. An <em>arc</em> is one direction of an edge.
 * It runs from a <em>source</em> to a <em>target</em>. Both arcs of an edge uv are kept in the row
 * of u, the end that comes later in the degree order. A <em>dyad</em> is an edge with its
 * directions. Start at {@link dev.tricover.internal.network.Arcs}.
 */
@NullMarked
package dev.tricover.internal.network;

import org.jspecify.annotations.NullMarked;
