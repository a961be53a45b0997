/**
 * The readers of formats that declare the number of vertices, and refer to each by its number:
 * Matrix Market, METIS, DIMACS, Ligra and Pajek. A file that does not hold what it declares is
 * refused. Each reader stands alone, and {@link dev.tricover.io.internal.numbered.DimacsReader} is
 * the simplest. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.numbered;

import org.jspecify.annotations.NullMarked;
