/**
 * The plan for sparse graphs whose neighbours have near numbers, such as meshes, rings and graphs
 * that grew over time. Their rows are in the cache already, so nothing is fetched, ordered or
 * copied.
 */
@NullMarked
package dev.tricover.internal.engine.near;

import org.jspecify.annotations.NullMarked;
