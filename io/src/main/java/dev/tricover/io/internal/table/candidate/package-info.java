/**
 * Phase 3: each way to read a table, with its evidence. A {@link
 * dev.tricover.io.internal.table.candidate.Pair} is edges in two columns, and a {@link
 * dev.tricover.io.internal.table.candidate.Shape} is anything else that the table may be. Nothing
 * here chooses between them. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.candidate;

import org.jspecify.annotations.NullMarked;
