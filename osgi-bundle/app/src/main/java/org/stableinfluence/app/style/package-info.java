/** How results look: the visual style, and the recolouring during playback. */
@NullMarked
package org.stableinfluence.app.style;

import org.jspecify.annotations.NullMarked;
