/**
 * Tables that another language holds in memory, such as Python's data frames. They get the same
 * decision, filters and notes as a file. Start at {@link
 * dev.tricover.io.internal.memory.MemoryTable}.
 */
@NullMarked
package dev.tricover.io.internal.memory;

import org.jspecify.annotations.NullMarked;
