/** Exact triangle counts of DataFrames on Apache Spark. Start at {@link SparkTriangles}. */
@NullMarked
package dev.tricover.spark;

import org.jspecify.annotations.NullMarked;
