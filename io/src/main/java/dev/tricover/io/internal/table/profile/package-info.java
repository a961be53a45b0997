/**
 * Phase 2: what a sample shows of each column, by its name and by its values. Two columns draw on
 * one <em>pool</em> if the same values turn up in both, as those of the endpoints do. Not public
 * API.
 */
@NullMarked
package dev.tricover.io.internal.table.profile;

import org.jspecify.annotations.NullMarked;
