/** The edge streams of the synthetic graphs. */
@NullMarked
package dev.tricover.internal.generate;

import org.jspecify.annotations.NullMarked;
