/**
 * The Graph Modelling Language: nested lists of keys and values. {@link
 * dev.tricover.io.internal.gml.GmlReader} walks over the tokens, and keeps the edges aside until
 * the last node shows whether labels can name the vertices. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.gml;

import org.jspecify.annotations.NullMarked;
