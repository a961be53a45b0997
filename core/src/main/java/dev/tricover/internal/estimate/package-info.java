/**
 * Estimates the triangles from a sample of <em>ordered wedges</em>: pairs of edges from a vertex to
 * two neighbours that outrank it by degree. Each triangle closes exactly one of them. Start at
 * {@link dev.tricover.internal.estimate.Estimator}.
 */
@NullMarked
package dev.tricover.internal.estimate;

import org.jspecify.annotations.NullMarked;
