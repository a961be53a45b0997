/**
 * The truss decomposition. Edges are <em>peeled</em> in order of their support, the triangles that
 * are left to them; the support at which that happens is the <em>level</em>. An edge is
 * <em>live</em> until it is peeled, <em>leaving</em> during the round that removes its triangles,
 * and <em>gone</em> afterwards. Start at {@link dev.tricover.internal.truss.Peeling}.
 *
 * <p>A truss's <em>communities</em> are its components when edges are joined through triangles.
 * {@link dev.tricover.internal.truss.TriangleComponents} finds them.
 */
@NullMarked
package dev.tricover.internal.truss;

import org.jspecify.annotations.NullMarked;
