/** The options for direction, weights and the definition of clustering, and what they select. */
@NullMarked
package dev.tricover.cli.network;

import org.jspecify.annotations.NullMarked;
