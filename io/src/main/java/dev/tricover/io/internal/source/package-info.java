/**
 * From paths and streams to plain bytes: folders, archives, compression and text encodings, each
 * known by its content. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.source;

import org.jspecify.annotations.NullMarked;
