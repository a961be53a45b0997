/** The storage behind a graph, and how raw edges become clean, sorted rows. */
@NullMarked
package dev.tricover.internal.graph;

import org.jspecify.annotations.NullMarked;
