/**
 * The paper's model of what a distributed count sends, and the wedge checkers that it is set
 * against. Start at {@link dev.tricover.internal.traffic.TrafficModel}.
 */
@NullMarked
package dev.tricover.internal.traffic;

import org.jspecify.annotations.NullMarked;
