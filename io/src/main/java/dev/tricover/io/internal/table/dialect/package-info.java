/**
 * Phase 1: how a text splits into rows and cells. Each {@link
 * dev.tricover.io.internal.text.Dialect} that the first rows allow gives a {@link
 * dev.tricover.io.internal.table.dialect.Sample}, and the one that looks most like edges is kept.
 * Not public API.
 */
@NullMarked
package dev.tricover.io.internal.table.dialect;

import org.jspecify.annotations.NullMarked;
