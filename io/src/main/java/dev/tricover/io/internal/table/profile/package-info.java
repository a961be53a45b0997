/**
 * Phase 2: what a sample shows of each column, by its name and by its values. Start at {@link
 * dev.tricover.io.internal.table.profile.Profile}.
 *
 * <p>Two columns draw on one <em>pool</em> if the same values turn up in both, as those of the
 * endpoints do. A column's <em>key</em> is the letters and digits of its name, in lower case. Not
 * public API.
 */
@NullMarked
package dev.tricover.io.internal.table.profile;

import org.jspecify.annotations.NullMarked;
