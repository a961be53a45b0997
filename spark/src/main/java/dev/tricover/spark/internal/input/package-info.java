/** Turns rows, DataFrames and local graphs into fragments on the executors, and names into keys. */
@NullMarked
package dev.tricover.spark.internal.input;

import org.jspecify.annotations.NullMarked;
