/**
 * Message passing on Spark. A <i>round</i> is one shuffle of blocks of bytes, from each sender's
 * {@link Outbox} to the receivers' inboxes. Start at {@link Rounds}, which runs them and caches the
 * state between them. {@link Capacity} says how much a task may hold, in <i>edge ends</i>: two for
 * each edge.
 */
@NullMarked
package dev.tricover.spark.internal.round;

import org.jspecify.annotations.NullMarked;
