/**
 * Writing: files that appear whole or not at all ({@link
 * dev.tricover.io.internal.write.OutputFile}), tables that are streamed cell by cell ({@link
 * dev.tricover.io.internal.write.TableWriter}), and graph files ({@link
 * dev.tricover.io.internal.write.GraphContent}).
 */
@NullMarked
package dev.tricover.io.internal.write;

import org.jspecify.annotations.NullMarked;
