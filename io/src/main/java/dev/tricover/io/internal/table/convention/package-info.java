/** One recogniser for each tool whose tables have habits of their own. Not public API. */
@NullMarked
package dev.tricover.io.internal.table.convention;

import org.jspecify.annotations.NullMarked;
