/** The standard streams: notes, errors and progress for a person. */
@NullMarked
package dev.tricover.cli.console;

import org.jspecify.annotations.NullMarked;
