/**
 * How results look: the visual style, the legend on the canvas, and the recolouring in playback.
 */
@NullMarked
package org.stableinfluence.app.style;

import org.jspecify.annotations.NullMarked;
