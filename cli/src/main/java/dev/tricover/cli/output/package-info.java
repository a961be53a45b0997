/** Where results go, whole or not at all. */
@NullMarked
package dev.tricover.cli.output;

import org.jspecify.annotations.NullMarked;
