/**
 * CETC-DM: workers own vertex ranges, colour them, exchange the cover edges, and count the apexes
 * that they own. {@link CetcDm} holds the steps in order.
 */
@NullMarked
package dev.tricover.spark.internal.cetc;

import org.jspecify.annotations.NullMarked;
