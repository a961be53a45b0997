/**
 * One reader for each format, and the detector that picks among them. A new format is a reader, a
 * constant in {@link dev.tricover.io.Format} and its signature in the detector. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.format;

import org.jspecify.annotations.NullMarked;
