/**
 * The one way for a measure to visit triangles. {@link dev.tricover.internal.engine.visit.EdgeIds}
 * numbers the edges, and {@link dev.tricover.internal.engine.visit.TriangleSearch} hands a measure
 * the ids of each triangle's three edges, in batches. The measure keeps its values in arrays by id.
 */
@NullMarked
package dev.tricover.internal.engine.visit;

import org.jspecify.annotations.NullMarked;
