/**
 * GraphML and GEXF, streamed through the JDK's SAX parser. {@link
 * dev.tricover.io.internal.xml.XmlReader} sets it up, and {@link
 * dev.tricover.io.internal.xml.XmlGraph} takes its events. The edges are kept aside until all nodes
 * are known. Not public API.
 */
@NullMarked
package dev.tricover.io.internal.xml;

import org.jspecify.annotations.NullMarked;
