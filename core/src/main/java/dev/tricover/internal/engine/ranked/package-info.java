/**
 * The plan for uneven degrees: mark and scan on a copy that is labelled and oriented by degree. In
 * a triangle u &gt; v &gt; w of labels, u is the <em>top</em>, whose row is marked; v is the
 * <em>middle</em>, whose row is scanned; and w is the <em>apex</em>. Rows are padded to
 * <em>cells</em> of eight entries. A middle that is a hub is left to {@code hubs}. Start at {@link
 * dev.tricover.internal.engine.ranked.RankedSearch}.
 */
@NullMarked
package dev.tricover.internal.engine.ranked;

import org.jspecify.annotations.NullMarked;
