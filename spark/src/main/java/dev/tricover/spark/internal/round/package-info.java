/**
 * Message passing on Spark. A <i>round</i> is one shuffle of blocks of bytes, from each sender's
 * {@link Outbox} to the receivers' inboxes. {@link Rounds} runs them, and {@link Capacity} says how
 * much a task may hold.
 */
@NullMarked
package dev.tricover.spark.internal.round;

import org.jspecify.annotations.NullMarked;
