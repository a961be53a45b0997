/** What all readers share: the options, the limits and the notes. Not public API. */
@NullMarked
package dev.tricover.io.internal;

import org.jspecify.annotations.NullMarked;
