/**
 * How the command line starts, feeds and hears the JVM that runs Spark. Both sides depend on this,
 * and neither on the other.
 */
@NullMarked
package dev.tricover.internal.distributed;

import org.jspecify.annotations.NullMarked;
