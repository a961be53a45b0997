/**
 * Exact triangle counts and the measures built on them. Start at {@link dev.tricover.Graph} and
 * {@link dev.tricover.Triangles}.
 *
 * <p>Every call is thread-safe, prints nothing and leaves no thread running. A call whose thread is
 * interrupted stops, keeps the interrupt flag set, and throws {@link
 * java.util.concurrent.CancellationException}. Packages under {@code internal} are not API.
 */
@NullMarked
package dev.tricover;

import org.jspecify.annotations.NullMarked;
