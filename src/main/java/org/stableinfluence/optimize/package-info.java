/** Finds the best seeds. {@link org.stableinfluence.optimize.Optimizer} is the one way in. */
@NullMarked
package org.stableinfluence.optimize;

import org.jspecify.annotations.NullMarked;
