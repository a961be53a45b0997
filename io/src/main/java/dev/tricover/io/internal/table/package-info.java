/**
 * Tables of edges. Detection looks at the first rows and settles on a {@link
 * dev.tricover.io.internal.table.TableLayout}; a parser then holds every row to it, here or on a
 * Spark executor. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table;

import org.jspecify.annotations.NullMarked;
