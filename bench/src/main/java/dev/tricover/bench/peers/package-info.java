/** Runs other triangle counters, and Tricover itself, as processes, and reads their times. */
@NullMarked
package dev.tricover.bench.peers;

import org.jspecify.annotations.NullMarked;
