/**
 * Decides how to read a table as edges. The same rules serve text, sheets, arrays, JSON, Parquet
 * and data frames, on one machine and on Spark.
 *
 * <ol>
 *   <li>A {@link Sample} holds the first rows. For text, {@link Dialects} finds how they split.
 *   <li>{@link TableHead} finds the layout, and {@link Headers} any titles and a header.
 *   <li>A {@link Profile} shows each column's kind, and the {@link Overlap} of each two columns.
 *   <li>{@link Tables} picks the endpoints: by options, by names, and then by {@link Decision}.
 *   <li>{@link RowReader} reads every row by that choice, and counts it in the ledger. The choice
 *       is serializable, so that Spark's executors do the same.
 * </ol>
 *
 * <p>Two columns draw on one <em>pool</em> if their values come from one set, as sources and
 * targets do. A column's <em>key</em> is its name in lower case, with only letters and digits. A
 * comment's <em>mark</em> is {@code #} or {@code %}, and a <em>tag</em> is a mark with a word
 * attached, such as {@code #java}. A <em>rule</em> is a drawn line, such as {@code |---|}.
 */
@NullMarked
package dev.tricover.io.internal.table;

import org.jspecify.annotations.NullMarked;
