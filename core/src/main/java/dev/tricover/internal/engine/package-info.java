/**
 * The tuned count. A <em>plan</em> is one exact way to count, and has a package of its own below
 * this one; {@code choice} prices them, and {@link dev.tricover.internal.engine.Engine} runs the
 * cheapest. The plans only add up. A measure that needs each triangle uses {@code visit}.
 */
@NullMarked
package dev.tricover.internal.engine;

import org.jspecify.annotations.NullMarked;
