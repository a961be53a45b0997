/**
 * The plan for neighbours with neighbouring numbers, as in crawls and meshes. An oriented row
 * becomes a few words of 32 bits, and an intersection an AND and a popcount for each word. Start at
 * {@link dev.tricover.internal.engine.packed.PackedRows}.
 */
@NullMarked
package dev.tricover.internal.engine.packed;

import org.jspecify.annotations.NullMarked;
