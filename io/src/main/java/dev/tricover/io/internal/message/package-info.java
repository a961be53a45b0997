/**
 * What a read tells its user. A {@link dev.tricover.io.internal.message.Finding} is a note, a
 * warning or an error. Its text names options in a neutral form, which each front spells in its own
 * {@link dev.tricover.io.internal.message.Wording}. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.message;

import org.jspecify.annotations.NullMarked;
