/**
 * One class for each command. It parses options, calls the library and hands the result to a
 * writer.
 */
@NullMarked
package dev.tricover.cli.command;

import org.jspecify.annotations.NullMarked;
