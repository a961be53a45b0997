/**
 * One recogniser for each tool whose tables have habits of their own, such as pandas' row numbers
 * or KONECT's comments. Each stands alone, and {@code candidate} and {@code decision} ask it what
 * they need. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.convention;

import org.jspecify.annotations.NullMarked;
