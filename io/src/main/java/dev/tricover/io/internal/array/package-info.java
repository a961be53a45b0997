/**
 * The arrays in NumPy's and MATLAB's files. Start at {@link
 * dev.tricover.io.internal.array.ArrayReader}, which reads one as a matrix or as a table of edges.
 *
 * <p>{@link dev.tricover.io.internal.array.NumPy} and {@link
 * dev.tricover.io.internal.array.MatFile} only find where each array's values lie, and check that
 * they are all there. The values then stream from the file, so no array is ever in memory. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.array;

import org.jspecify.annotations.NullMarked;
