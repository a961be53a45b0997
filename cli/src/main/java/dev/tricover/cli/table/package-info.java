/**
 * Tables, streamed, with the input's own vertex names kept as text. {@code TableOptions} settles
 * the place and the format, and {@code Table} writes: CSV or JSON for a program, aligned columns
 * for a person, or a graph file. The other options choose rows and columns.
 */
@NullMarked
package dev.tricover.cli.table;

import org.jspecify.annotations.NullMarked;
