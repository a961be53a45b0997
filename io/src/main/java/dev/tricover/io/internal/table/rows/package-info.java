/**
 * Phase 5: every row is held to the decision, and ends as an edge or under a reason in the ledger.
 * All that this takes is serializable, so that Spark's executors do the same. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.rows;

import org.jspecify.annotations.NullMarked;
