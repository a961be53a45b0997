/** Where results go, whole or not at all, and summaries as JSON. */
@NullMarked
package dev.tricover.cli.output;

import org.jspecify.annotations.NullMarked;
