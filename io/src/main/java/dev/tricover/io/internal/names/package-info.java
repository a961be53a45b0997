/**
 * Turns the names in a file into dense vertex numbers, and back. Start at {@link
 * dev.tricover.io.internal.names.RawEdges}, which holds all of a read until it builds the graph.
 *
 * <p>An <em>entry</em> is an edge as the input gives it, or a lone vertex; its two <em>ends</em>
 * are {@code int}s, and a <em>run</em> is a range of entries in one array. While the input is read,
 * an end is a name's <em>code</em>: a small whole number stands for itself, and any other name for
 * its <em>slot</em> in a seeded hash table. Afterwards each code is replaced by its vertex, through
 * a bitmap if all names are small numbers. Entries that outgrow the heap are <em>stored</em> in a
 * workspace. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.names;

import org.jspecify.annotations.NullMarked;
