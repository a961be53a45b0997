/**
 * Measures that walk wedges: scores of pairs, and butterflies.
 *
 * <p>A <em>wedge</em> is a path u, w, v, whose <em>centre</em> is w. A <em>walk</em> from the
 * <em>source</em> u reads the row of each neighbour w, and counts in a dense array how often it
 * meets each <em>target</em> v. That count is their number of common neighbours. Start at {@link
 * dev.tricover.internal.wedge.WedgeWalk}.
 *
 * <p>In a ranking, the <em>bar</em> is the worst pair that is still kept. {@link
 * dev.tricover.internal.wedge.TargetSearch} uses it to leave out the longest rows, and {@link
 * dev.tricover.internal.wedge.PairSearch} shares the sources among the workers. {@link
 * dev.tricover.internal.wedge.ButterflyCount} walks in the degree order instead.
 */
@NullMarked
package dev.tricover.internal.wedge;

import org.jspecify.annotations.NullMarked;
