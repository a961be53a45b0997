/**
 * Runs counts on Spark. {@link Trial} times Tricover, GraphX or GraphFrames in a JVM of its own.
 */
@NullMarked
package dev.tricover.bench.spark;

import org.jspecify.annotations.NullMarked;
