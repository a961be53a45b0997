/**
 * The distributed count. Start at {@link CetcDm}, which holds the steps in order; {@link Scheme}
 * holds the choices.
 *
 * <p>Each {@link Worker} <i>owns</i> a range of vertices, and holds every edge that touches them.
 * The far ends that others own are its <i>ghosts</i>, and its <i>border</i> with another worker is
 * those of its own vertices that the other holds as ghosts. A vertex has a 64-bit <i>key</i> from
 * the input, a <i>slot</i> in each worker that holds it, and an <i>id</i> from 0 to n - 1; all
 * three sort alike. Its <i>degree class</i> is the bit length of its degree. Vertices are
 * <i>ordered</i> by class, then by id. A cover edge is written uv, with u &gt; v in that order, and
 * w is the third corner of a triangle on it.
 *
 * <p>{@link CoverExchange} follows the paper's CETC-DM. {@link CutColoring} or {@link
 * LevelColoring} gives each vertex one of two colours. The edges whose ends match, the
 * <i>cover</i>, go to the other workers, and each counts the <i>apexes</i>, the paper's word for
 * those corners w, that it owns. {@link GridExchange} feeds a grid of cells instead. For results at
 * each vertex, either sends the owners <i>credits</i>: the triangles found elsewhere at their
 * vertices.
 */
@NullMarked
package dev.tricover.spark.internal.cetc;

import org.jspecify.annotations.NullMarked;
