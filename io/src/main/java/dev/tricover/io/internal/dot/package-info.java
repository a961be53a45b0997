/**
 * Graphviz's DOT language. {@link dev.tricover.io.internal.dot.DotParser} follows its grammar, and
 * hands each node and edge to {@link dev.tricover.io.internal.dot.DotReader} as its statement ends.
 * Not public API.
 */
@NullMarked
package dev.tricover.io.internal.dot;

import org.jspecify.annotations.NullMarked;
