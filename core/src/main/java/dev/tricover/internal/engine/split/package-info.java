/**
 * The plan for nearly two-sided graphs: the split of Bader et al. (CETC-Seq-S). Every triangle has
 * an edge within a side, so rows are intersected only at those few edges, the <em>cover</em>. Start
 * at {@link dev.tricover.internal.engine.split.CoverSplit}.
 */
@NullMarked
package dev.tricover.internal.engine.split;

import org.jspecify.annotations.NullMarked;
