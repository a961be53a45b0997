/** Writes the parts of the release archive that follow from the code. Not shipped itself. */
@NullMarked
package dev.tricover.dist;

import org.jspecify.annotations.NullMarked;
