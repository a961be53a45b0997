/** Measures that stand on the engine: the support of each edge, and centrality. */
@NullMarked
package dev.tricover.internal.measures;

import org.jspecify.annotations.NullMarked;
