/**
 * The plan for uneven degrees: mark and scan on a copy that is labelled and oriented by degree. For
 * a triangle u &gt; v &gt; w of labels, the row of u is marked, and the row of v is scanned for w.
 * Rows are padded to <em>cells</em> of eight entries. A v that is a hub is left to {@code hubs}. To
 * <em>credit</em> a triangle is to add it to the counts of its three corners. Start at {@link
 * dev.tricover.internal.engine.ranked.RankedSearch}.
 */
@NullMarked
package dev.tricover.internal.engine.ranked;

import org.jspecify.annotations.NullMarked;
