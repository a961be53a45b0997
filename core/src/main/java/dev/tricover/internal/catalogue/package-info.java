/**
 * The algorithms that Bader et al. compare, each close to its pseudocode. {@code Catalogue} maps
 * their names to the classes here. None of them uses the tuned engine.
 */
@NullMarked
package dev.tricover.internal.catalogue;

import org.jspecify.annotations.NullMarked;
