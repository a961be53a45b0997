/**
 * The {@code tricover} command: parsing, the options that commands share, and errors. No class here
 * or below is API; the commands, options, columns and keys are.
 */
@NullMarked
package dev.tricover.cli;

import org.jspecify.annotations.NullMarked;
