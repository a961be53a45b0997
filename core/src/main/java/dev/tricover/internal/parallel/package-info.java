/**
 * The threads of one call: parallel loops, cancellation and progress. A <em>team</em> has numbered
 * <em>workers</em>, of which the calling thread is worker 0. A loop hands them ranges of items, and
 * its <em>grain</em> is the length of a range. A <em>stage</em> is the name under which a loop
 * reports progress. A <em>stripe</em> is a range with counters of its own, in a parallel counting
 * sort. Start at {@link dev.tricover.internal.parallel.Team}.
 */
@NullMarked
package dev.tricover.internal.parallel;

import org.jspecify.annotations.NullMarked;
