/**
 * Turns the names in a file into dense vertex numbers, and back. Small whole numbers need only a
 * bitmap; other numbers and text go through seeded hash tables of primitives. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.names;

import org.jspecify.annotations.NullMarked;
