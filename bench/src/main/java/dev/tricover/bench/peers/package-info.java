/**
 * Runs other programs, the <i>peers</i>, and Tricover itself, as processes, and reads their answers
 * and times from what they print. Start at {@link Counters}. {@link ProcessRun} runs one process,
 * and {@link PeerFiles} writes a graph in each peer's format.
 */
@NullMarked
package dev.tricover.bench.peers;

import org.jspecify.annotations.NullMarked;
