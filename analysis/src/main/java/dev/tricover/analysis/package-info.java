/**
 * Each question once: its parameters, checks, columns, notes and order. The command line, Python
 * and the report only render an answer. Start at {@code Questions}, and read {@code TrussQuestion}
 * as an example.
 *
 * <p>A <i>front</i> is the command line or Python. A <i>figure</i> is one computed number, such as
 * the transitivity.
 *
 * <p>No class here or below is API; the commands, options, columns and keys are.
 */
@NullMarked
package dev.tricover.analysis;

import org.jspecify.annotations.NullMarked;
