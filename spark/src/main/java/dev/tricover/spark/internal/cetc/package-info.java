/**
 * The distributed count. Each worker <i>owns</i> a range of vertices. Then either the workers
 * colour them and exchange the cover edges, as in the paper's CETC-DM, or they feed a grid of
 * cells. {@link CetcDm} holds the steps in order, and {@link Scheme} the choice.
 */
@NullMarked
package dev.tricover.spark.internal.cetc;

import org.jspecify.annotations.NullMarked;
