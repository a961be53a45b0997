/** The tuned counter behind {@code auto}: its plans, their kernels, and the choice between them. */
@NullMarked
package dev.tricover.internal.engine;

import org.jspecify.annotations.NullMarked;
