/** Charts described as data, and drawn by JFreeChart on screen, as PNG and as SVG. */
@NullMarked
package org.stableinfluence.chart;

import org.jspecify.annotations.NullMarked;
