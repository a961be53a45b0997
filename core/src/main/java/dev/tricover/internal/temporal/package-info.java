/**
 * Temporal triangles. A <em>row</em> is an arc with a time, and an edge's <em>timeline</em> is its
 * rows in order of time. A <em>triple</em> is a row from each edge of a triangle, with the last at
 * most a <em>span</em> after the first. The engine finds the triangles, and {@link
 * dev.tricover.internal.temporal.TripleSweep} their triples: start there.
 */
@NullMarked
package dev.tricover.internal.temporal;

import org.jspecify.annotations.NullMarked;
