/**
 * Clustering coefficients with direction and weights, one class for each definition. A
 * <em>corner</em> is a vertex of a triangle. Each class adds up a term at every corner, divides by
 * the most that the sum could be, and returns the coefficients by vertex. A triangle is u &gt; v
 * &gt; w by label, and fans are those of {@code engine.visit}. Start at {@link
 * dev.tricover.internal.clustering.CubeRoots}.
 *
 * <p>Burt's constraint and effective size are sums over triangles too, and both start from {@link
 * dev.tricover.internal.clustering.Proportions}.
 */
@NullMarked
package dev.tricover.internal.clustering;

import org.jspecify.annotations.NullMarked;
