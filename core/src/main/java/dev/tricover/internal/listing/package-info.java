/** Triangles one by one, in ascending order and in bounded memory. */
@NullMarked
package dev.tricover.internal.listing;

import org.jspecify.annotations.NullMarked;
