/**
 * Takes Tricover's other modules from the public reader to the internals behind it. The public
 * package stands on the internals, and this package stands on both, so no cycle forms.
 */
@NullMarked
package dev.tricover.io.internal.bridge;

import org.jspecify.annotations.NullMarked;
