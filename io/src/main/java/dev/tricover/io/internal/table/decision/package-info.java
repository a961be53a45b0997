/**
 * Phase 4: one decision among the candidates, for text and Parquet alike, here and on Spark. {@link
 * dev.tricover.io.internal.table.decision.Tables} is the way in. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.decision;

import org.jspecify.annotations.NullMarked;
