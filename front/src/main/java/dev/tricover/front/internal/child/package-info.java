/**
 * How {@code tricover} hands a count to Spark, which runs in a child JVM. {@code SparkJvm} starts
 * it. The child reads a {@code Request}, and perhaps a {@code GraphStream}, from its standard
 * input, and answers in {@code Message}s.
 */
@NullMarked
package dev.tricover.front.internal.child;

import org.jspecify.annotations.NullMarked;
