/**
 * The covers of Bader et al. Each vertex gets a <em>level</em>, from a breadth-first search or a
 * two-colouring, and neighbours differ by at most 1. An edge whose ends share a level is
 * <em>horizontal</em>. Every triangle has such an edge, so those edges are a <em>cover</em>, and
 * only their rows need intersecting. The third vertex of a triangle on an edge is its
 * <em>apex</em>. Start at {@link dev.tricover.internal.cover.CoverCount}.
 */
@NullMarked
package dev.tricover.internal.cover;

import org.jspecify.annotations.NullMarked;
