/**
 * Splits UTF-8 text into blocks, rows and fields without making strings, on one thread or on all.
 * Every format that has lines builds on it. Start at {@link dev.tricover.io.internal.text.Fields}.
 *
 * <p>A <em>block</em> is a run of whole rows, which one worker parses. A <em>dialect</em> says how
 * a row splits into fields, and a <em>mark</em> is a character that begins a comment. The two
 * <em>scanners</em> are fast paths for plain rows, and leave all others to {@code Fields}. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.text;

import org.jspecify.annotations.NullMarked;
