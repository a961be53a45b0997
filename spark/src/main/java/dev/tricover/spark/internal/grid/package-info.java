/**
 * The grid exchange, whose traffic grows as m·√p.
 *
 * <p>An <i>arc</i> runs from the end of lower degree, its <i>tail</i>, to its <i>head</i>. Each
 * triangle is one <i>wedge</i>, two arcs from one tail, and the edge between their heads. Vertices
 * are dealt into q <i>groups</i>, and a {@link GridCell} holds the edges between two groups. An
 * owner sends each cell the parts of its {@link GridRows} that lie in those two groups, so an arc
 * travels to at most q cells, and every wedge meets its closing edge in just one.
 *
 * <p>It follows the colour coding of Pagh and Silvestri (2014), with two colours to a task. Start
 * at {@link Grid}, which numbers the groups and the cells.
 */
@NullMarked
package dev.tricover.spark.internal.grid;

import org.jspecify.annotations.NullMarked;
