/** The program that {@code spark-submit} and the command line run, and its traffic meter. */
@NullMarked
package dev.tricover.spark.internal.submit;

import org.jspecify.annotations.NullMarked;
