/**
 * Keeps more edges than a graph in memory could hold. A {@link
 * dev.tricover.internal.store.Workspace} shares out the heap, and owns a store of equal
 * <em>pages</em>, which lie on the heap until they outgrow it, and then in one file. An {@link
 * dev.tricover.internal.store.Extent} is an array of {@code int}s in such pages. Freed pages are
 * used again, so a step that consumes what it reads needs no more room.
 */
@NullMarked
package dev.tricover.internal.store;

import org.jspecify.annotations.NullMarked;
