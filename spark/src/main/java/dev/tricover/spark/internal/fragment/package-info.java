/**
 * The edges that one task holds. Start at {@link Fragment}: sorted rows, whose vertices are known
 * everywhere by 64-bit <i>keys</i>, and within the fragment by <i>slots</i> from 0.
 *
 * <p>{@link FragmentCollector} builds one from raw edges, {@link EdgeBlocks} packs and merges them
 * for a shuffle, and {@link KeyIndex} finds a key's slot.
 */
@NullMarked
package dev.tricover.spark.internal.fragment;

import org.jspecify.annotations.NullMarked;
