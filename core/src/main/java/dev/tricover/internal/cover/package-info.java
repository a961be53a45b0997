/**
 * Labels for vertices, whose like-labelled edges meet every triangle: breadth-first levels and
 * two-colourings, and the count that follows from them.
 */
@NullMarked
package dev.tricover.internal.cover;

import org.jspecify.annotations.NullMarked;
