/**
 * The plan for even degrees, where the degree order gains nothing. It orients each edge by the
 * numbers of its ends, and so needs no copy of the graph.
 */
@NullMarked
package dev.tricover.internal.engine.byid;

import org.jspecify.annotations.NullMarked;
