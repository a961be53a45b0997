/**
 * One reader for each format, and the detector that picks among them. A format with a syntax of
 * some size has a package for that, which knows nothing of a read. A new format is a reader, a
 * constant in {@code Format} and {@code FormatId}, and its signature in the detector. Not public
 * API.
 */
@NullMarked
package dev.tricover.io.internal.format;

import org.jspecify.annotations.NullMarked;
