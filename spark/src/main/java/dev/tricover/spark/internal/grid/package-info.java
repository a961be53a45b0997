/**
 * The grid exchange, whose traffic grows as m·√p.
 *
 * <p>Each edge is an <i>arc</i> from its <i>source</i>, the end of lower degree, to its
 * <i>target</i>. So a triangle u &lt; v &lt; w in degree order is one <i>wedge</i>, the arcs uv and
 * uw, closed by the arc vw. Vertices are dealt into q <i>groups</i>, and a {@link GridCell} holds
 * the edges between two groups. An owner sends each cell the parts of its {@link GridRows} that lie
 * in those two groups, so an arc travels to at most q cells, and every wedge meets its closing arc
 * in just one.
 *
 * <p>It follows the colour coding of Pagh and Silvestri (2014), with two colours to a task. Start
 * at {@link Grid}, which numbers the groups and the cells.
 */
@NullMarked
package dev.tricover.spark.internal.grid;

import org.jspecify.annotations.NullMarked;
