/** The bit-level code in which every message between workers is written. */
@NullMarked
package dev.tricover.spark.internal.pack;

import org.jspecify.annotations.NullMarked;
