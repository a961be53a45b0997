/** The triangles at each edge, the index of edges that holds such values, and centrality. */
@NullMarked
package dev.tricover.internal.measures;

import org.jspecify.annotations.NullMarked;
