/** Tables as CSV, TSV or JSON Lines, streamed, with the input's own vertex names kept as text. */
@NullMarked
package dev.tricover.cli.table;

import org.jspecify.annotations.NullMarked;
