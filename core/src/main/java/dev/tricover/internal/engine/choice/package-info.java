/**
 * What each plan would cost on a graph, judged from small samples. A wrong guess here costs time,
 * and never changes a count. Prices are in the units of {@code Costs}. Start at {@link
 * dev.tricover.internal.engine.choice.WorkEstimate}.
 */
@NullMarked
package dev.tricover.internal.engine.choice;

import org.jspecify.annotations.NullMarked;
