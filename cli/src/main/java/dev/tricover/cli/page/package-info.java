/** One self-contained HTML page of figures, charts and tables, in which all text stays text. */
@NullMarked
package dev.tricover.cli.page;

import org.jspecify.annotations.NullMarked;
