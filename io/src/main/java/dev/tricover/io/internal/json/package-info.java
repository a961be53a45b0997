/**
 * JSON, streamed through Jackson. Start at {@link dev.tricover.io.internal.json.JsonReader}, which
 * tells nodes and links, tables and neighbour lists apart.
 *
 * <p>A list at the top, and JSON Lines, are read in one pass. An object at the top may have its
 * keys in any order, so a first pass builds its {@link dev.tricover.io.internal.json.JsonOutline},
 * in which {@link dev.tricover.io.internal.json.EdgeListCandidates} looks for the graph; later
 * passes read only the values that it points to. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.json;

import org.jspecify.annotations.NullMarked;
