/**
 * The tuned count. A <em>plan</em> is one exact way to count, and has a package of its own below
 * this one; {@code choice} prices them, and {@link dev.tricover.internal.engine.Engine} runs the
 * cheapest. The plans only add up. A measure that needs each triangle uses {@code visit}.
 *
 * <p>A triangle's corners are u, v and w. The plans that orient by degree name them u &gt; v &gt; w
 * by label (see {@code order}), so w has the highest degree. A plan that keeps the graph's own
 * numbers states its order.
 */
@NullMarked
package dev.tricover.internal.engine;

import org.jspecify.annotations.NullMarked;
