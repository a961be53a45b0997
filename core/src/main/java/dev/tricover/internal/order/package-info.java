/**
 * The degree order, on which the engine's bounds rest. An edge that is kept only at its later end
 * is <em>oriented</em>; no vertex then keeps many more than √(2m) edges. A <em>label</em> is a
 * vertex's place in the order, from 1, so the hubs have the smallest labels. Start at {@link
 * dev.tricover.internal.order.DegreeOrder}.
 */
@NullMarked
package dev.tricover.internal.order;

import org.jspecify.annotations.NullMarked;
