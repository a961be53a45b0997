/**
 * What a question gives: a summary, a typed table that streams, or a page. Start at {@code Answer}.
 * {@code Json} and {@code ControlCharacters} keep a user's text from being anything but text.
 */
@NullMarked
package dev.tricover.analysis.answer;

import org.jspecify.annotations.NullMarked;
