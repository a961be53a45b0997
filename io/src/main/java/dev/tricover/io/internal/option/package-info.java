/** What the user asks of a read. Every front checks and keeps its options here. Not public API. */
@NullMarked
package dev.tricover.io.internal.option;

import org.jspecify.annotations.NullMarked;
