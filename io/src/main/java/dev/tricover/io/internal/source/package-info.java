/**
 * From paths and streams to plain bytes: folders, archives, compression and text encodings, each
 * known by its content.
 *
 * <p>The <em>parts</em> of a graph are the files that hold it, and {@link
 * dev.tricover.io.internal.source.Parts} lists them. {@link
 * dev.tricover.io.internal.source.Unpacker}, the place to start, turns each into an {@link
 * dev.tricover.io.internal.source.Input}: a stream whose first bytes, its <em>head</em>, can be
 * looked at before it is read. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.source;

import org.jspecify.annotations.NullMarked;
