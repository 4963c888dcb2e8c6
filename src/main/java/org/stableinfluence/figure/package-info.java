/**
 * The network as a figure for print, and the symbols and legends that Cytoscape's views share with
 * it. Internal.
 */
@NullMarked
package org.stableinfluence.figure;

import org.jspecify.annotations.NullMarked;
