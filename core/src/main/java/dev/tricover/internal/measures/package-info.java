/** The number of triangles at each edge, and the index of edges that holds such values. */
@NullMarked
package dev.tricover.internal.measures;

import org.jspecify.annotations.NullMarked;
