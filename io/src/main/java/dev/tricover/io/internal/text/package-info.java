/**
 * Splits UTF-8 text into blocks, rows and fields without making strings, on one thread or on all.
 * Every format that has lines builds on it. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.text;

import org.jspecify.annotations.NullMarked;
