/**
 * Tables: text, Parquet, and either of them on Spark. Each goes through the same five phases.
 *
 * <ol>
 *   <li>{@code dialect} finds how text splits into cells. Typed formats skip this.
 *   <li>{@code profile} looks at a sample: each column's kind, and which columns share values.
 *   <li>{@code candidate} lists each way to read the table, with its evidence. A tool's habits are
 *       one recogniser in {@code convention}.
 *   <li>{@code decision} takes the candidate that stands, or warns, or refuses.
 *   <li>{@code rows} holds every row to that decision, and enters it in the ledger.
 * </ol>
 *
 * <p>Start at {@link dev.tricover.io.internal.table.decision.Decision}. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table;

import org.jspecify.annotations.NullMarked;
