/**
 * What the readers of all formats share. A <em>read</em> makes one graph of one or more files, its
 * <em>parts</em>. For each part a {@link dev.tricover.io.internal.read.FormatReader} adds edges and
 * notes to the one {@link dev.tricover.io.internal.read.Reading}, which is the place to start.
 *
 * <p>The other classes each do a job that several formats have: parsing rows on all workers,
 * checking declared sizes, naming vertices by ids or labels, and finding an edge's attributes. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.read;

import org.jspecify.annotations.NullMarked;
