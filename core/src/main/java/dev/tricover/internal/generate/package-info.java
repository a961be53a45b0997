/**
 * The raw edges of the synthetic graphs, which have 2^<em>scale</em> vertices. {@link
 * dev.tricover.internal.generate.Rmat} repeats the paper's draws one after another, and {@link
 * dev.tricover.internal.generate.Kronecker} makes each draw from its index, and so in parallel.
 */
@NullMarked
package dev.tricover.internal.generate;

import org.jspecify.annotations.NullMarked;
