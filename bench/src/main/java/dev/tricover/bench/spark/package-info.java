/**
 * Runs Tricover and GraphX on Spark, in JVMs of their own or on a standalone cluster on loopback.
 */
@NullMarked
package dev.tricover.bench.spark;

import org.jspecify.annotations.NullMarked;
