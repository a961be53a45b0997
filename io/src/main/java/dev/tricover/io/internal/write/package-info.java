/**
 * Writing: files that appear whole or not at all, the cells of CSV, and graph files. Start at
 * {@link dev.tricover.io.internal.write.OutputFile}.
 */
@NullMarked
package dev.tricover.io.internal.write;

import org.jspecify.annotations.NullMarked;
