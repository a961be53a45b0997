/**
 * The bit-level code in which messages between workers are written. Start at {@link BitWriter}.
 *
 * <p>Each kind of number in a message, such as a row's length or a gap between ids, has a
 * <i>channel</i>, and the code adapts to the sizes of that channel's latest numbers. A class that
 * defines a message names its channels with small constants.
 */
@NullMarked
package dev.tricover.spark.internal.pack;

import org.jspecify.annotations.NullMarked;
