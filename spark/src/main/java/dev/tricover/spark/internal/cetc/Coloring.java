package dev.tricover.spark.internal.cetc;

import java.util.BitSet;
import org.apache.spark.api.java.JavaRDD;

/**
 * One of two colours for every slot of every worker, on which owners and ghosts agree. A triangle
 * has one or three edges whose ends match, so those edges are a cover whatever the colours are.
 *
 * @param colors for each worker, the slots of the second colour
 * @param cutShort whether the search that made it stopped before it had settled
 */
record Coloring(JavaRDD<BitSet> colors, boolean cutShort) {}
