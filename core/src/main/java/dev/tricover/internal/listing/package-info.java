/**
 * Triangles one by one, in ascending order and in bounded memory. A triangle is u &lt; v &lt; w by
 * vertex number. The edges are cut into consecutive <em>spans</em>. Any worker searches a span and
 * buffers its triangles, and the calling thread <em>delivers</em> the spans in order. Start at
 * {@link dev.tricover.internal.listing.OrderedListing}.
 */
@NullMarked
package dev.tricover.internal.listing;

import org.jspecify.annotations.NullMarked;
