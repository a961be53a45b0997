/**
 * The one way for a measure to visit triangles. {@link dev.tricover.internal.engine.visit.EdgeIds}
 * numbers the edges, and {@link dev.tricover.internal.engine.visit.TriangleSearch} hands a measure
 * the ids of each triangle's three edges, in batches. The measure keeps its values in arrays by id.
 *
 * <p>Vertices go by their labels in the degree order. An edge's larger label is its <em>tail</em>,
 * and the smaller its <em>head</em>. A <em>fan</em> is some triangles of a batch that share one
 * edge.
 */
@NullMarked
package dev.tricover.internal.engine.visit;

import org.jspecify.annotations.NullMarked;
