/**
 * Takes Tricover's other modules from the public types to the internals behind them. The public
 * package stands on the internals, and this package stands on both, so no cycle forms.
 */
@NullMarked
package dev.tricover.internal.bridge;

import org.jspecify.annotations.NullMarked;
