/**
 * Counts triangles by kind: the triad census, and balance.
 *
 * <p>Each edge has a <em>state</em> of two bits, such as its directions or its sign. The three
 * states of a triangle are its <em>code</em>, uv + 4 uw + 16 vw, and a table says which
 * <em>kind</em> each code is. Start at {@link dev.tricover.internal.census.TriangleKinds}.
 */
@NullMarked
package dev.tricover.internal.census;

import org.jspecify.annotations.NullMarked;
