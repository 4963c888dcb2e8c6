/**
 * What seeds do when thresholds are uncertain or seeds may refuse. A {@link
 * org.stableinfluence.worlds.Forecaster} makes a {@link org.stableinfluence.worlds.Forecast}.
 */
@NullMarked
package org.stableinfluence.worlds;

import org.jspecify.annotations.NullMarked;
