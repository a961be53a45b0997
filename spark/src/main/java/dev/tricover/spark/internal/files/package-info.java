/**
 * Reads edge tables and Parquet on the executors, from any file system that Spark knows, by the
 * rules of the local reader.
 */
@NullMarked
package dev.tricover.spark.internal.files;

import org.jspecify.annotations.NullMarked;
