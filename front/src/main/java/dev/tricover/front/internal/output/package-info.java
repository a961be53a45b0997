/** What both command lines print: summaries as JSON, and text that cannot steer a terminal. */
@NullMarked
package dev.tricover.front.internal.output;

import org.jspecify.annotations.NullMarked;
