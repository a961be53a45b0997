/**
 * The plan for very short rows with near neighbours, as in road networks. It copies nothing, and
 * compares the ends of rows without branches.
 */
@NullMarked
package dev.tricover.internal.engine.inplace;

import org.jspecify.annotations.NullMarked;
