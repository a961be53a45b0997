/** Tricover for graphs of JGraphT; see {@link dev.tricover.jgrapht.JGraphTAdapter}. */
@NullMarked
package dev.tricover.jgrapht;

import org.jspecify.annotations.NullMarked;
