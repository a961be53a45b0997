/**
 * The Java side of the Python package. It loads graphs with Python's wording, and gives the
 * commands' results as whole arrays, so that nothing crosses one element at a time. Texts cross as
 * one array of UTF-8, with a NUL after each.
 */
@NullMarked
package dev.tricover.cli.python;

import org.jspecify.annotations.NullMarked;
