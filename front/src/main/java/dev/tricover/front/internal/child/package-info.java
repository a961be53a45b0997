/**
 * Child JVMs, in which {@code tricover} runs Spark and each row of {@code bench}. Spark's child
 * reads a {@code Request}, and perhaps a {@code GraphStream}, from its standard input, and answers
 * in {@code Message}s.
 */
@NullMarked
package dev.tricover.front.internal.child;

import org.jspecify.annotations.NullMarked;
