/**
 * The one way for a measure to visit triangles. {@link dev.tricover.internal.engine.visit.EdgeIds}
 * numbers the edges, and {@link dev.tricover.internal.engine.visit.TriangleSearch} hands a measure
 * the ids of each triangle's three edges, in batches. The measure keeps its values in arrays by id.
 *
 * <p>Vertices go by their labels in the degree order. A triangle is u &gt; v &gt; w by label, with
 * the edges uv, uw and vw. An edge lies in the row of its <em>larger end</em>, the one with the
 * larger label, and that row lists its <em>smaller end</em>. A <em>fan</em> is a run of triangles
 * in a batch that share the edge uv.
 */
@NullMarked
package dev.tricover.internal.engine.visit;

import org.jspecify.annotations.NullMarked;
