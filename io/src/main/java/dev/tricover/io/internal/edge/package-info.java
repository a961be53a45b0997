/**
 * From a row of any format to an edge. A reader gives two names to an {@link
 * dev.tricover.io.internal.edge.EdgeSink}; a {@link dev.tricover.io.internal.edge.Selector} then
 * looks at the row's other cells, applies the user's filters, and joins the names with the
 * direction and the value that were asked for. The {@link dev.tricover.io.internal.edge.Ledger}
 * counts what became of every row. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.edge;

import org.jspecify.annotations.NullMarked;
