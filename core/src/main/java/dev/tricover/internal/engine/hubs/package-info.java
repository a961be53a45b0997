/**
 * The dense core of the ranked plan. The <em>hubs</em> are the first labels, and their edges form a
 * bit matrix, in which one AND and popcount test 64 pairs. A <em>strip</em> is 512 columns, and a
 * <em>line</em> is a row of one strip, which fills a cache line. Start at {@link
 * dev.tricover.internal.engine.hubs.HubQueue}.
 */
@NullMarked
package dev.tricover.internal.engine.hubs;

import org.jspecify.annotations.NullMarked;
