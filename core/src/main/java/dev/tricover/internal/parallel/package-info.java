/** The threads of one call: parallel loops, cancellation and progress. */
@NullMarked
package dev.tricover.internal.parallel;

import org.jspecify.annotations.NullMarked;
