/**
 * The ways into the reader: {@link dev.tricover.io.internal.Loader} on this machine, and {@link
 * dev.tricover.io.internal.EdgeTables} on Spark's executors. Not public API.
 */
@NullMarked
package dev.tricover.io.internal;

import org.jspecify.annotations.NullMarked;
