/**
 * The {@code tricover} command. {@code Main} turns the arguments into one of the classes of {@code
 * command}, runs it, and turns what it throws into a sentence and an exit code. No other package
 * uses this one.
 *
 * <p>No class here or below is API; the commands, options, columns and keys are.
 */
@NullMarked
package dev.tricover.cli;

import org.jspecify.annotations.NullMarked;
