/**
 * Parquet files as tables, here and on Spark's executors. Start at {@link
 * dev.tricover.io.internal.parquet.ParquetTable}. Apache Parquet parses the metadata and decodes
 * the values; this package finds and decompresses the pages, so that Hadoop is not needed. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.parquet;

import org.jspecify.annotations.NullMarked;
