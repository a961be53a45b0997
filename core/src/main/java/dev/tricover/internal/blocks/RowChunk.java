package dev.tricover.internal.blocks;

import dev.tricover.internal.store.Extent;

/**
 * The rows of the labels from {@code first} to just below {@code end}.
 *
 * @param rows for each row its length, and then its labels in no order
 * @param bytes what the rows take in a block
 * @param scanCost the estimated work of finding the triangles u &gt; v &gt; w whose v is one of
 *     these labels
 */
record RowChunk(int first, int end, Extent rows, long bytes, double scanCost) {}
