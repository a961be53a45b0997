/**
 * Phase 5: every row is held to the decision, and ends as an edge or under a reason in the ledger.
 * Start at {@link dev.tricover.io.internal.table.rows.RowReader}, which serves all tables; {@link
 * dev.tricover.io.internal.table.rows.TableParser} feeds it text.
 *
 * <p>The decision arrives as {@link dev.tricover.io.internal.table.rows.UsedColumns}, and for text
 * within a {@link dev.tricover.io.internal.table.rows.TableLayout}. Both are serializable, so that
 * Spark's executors do the same. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.rows;

import org.jspecify.annotations.NullMarked;
