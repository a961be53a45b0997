/**
 * The options that {@code tricover} and the Spark jar both take, as picocli mixins. Each has its
 * name, its help and its check here, and nowhere else.
 */
@NullMarked
package dev.tricover.front.internal.option;

import org.jspecify.annotations.NullMarked;
