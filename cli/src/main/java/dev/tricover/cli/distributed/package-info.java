/**
 * Runs {@code cetc-dm} in a second JVM, so that no other command ever downloads or loads Spark, and
 * prints the paper's model of its traffic.
 */
@NullMarked
package dev.tricover.cli.distributed;

import org.jspecify.annotations.NullMarked;
