/**
 * Directions and weights, kept beside a graph's rows. An <em>arc</em> is one direction of an edge.
 * Both arcs of an edge are kept at its <em>tail</em>, the end that comes later in the degree order;
 * the other end is its <em>head</em>. Start at {@link dev.tricover.internal.network.Arcs}.
 */
@NullMarked
package dev.tricover.internal.network;

import org.jspecify.annotations.NullMarked;
