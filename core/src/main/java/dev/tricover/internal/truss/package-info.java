/** The truss decomposition: edges peeled in parallel, in order of the triangles left to them. */
@NullMarked
package dev.tricover.internal.truss;

import org.jspecify.annotations.NullMarked;
