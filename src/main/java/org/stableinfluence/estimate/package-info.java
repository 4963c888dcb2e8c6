/**
 * Thresholds from the times at which people adopted an earlier practice, and the record of how a
 * network's thresholds came about. {@link org.stableinfluence.estimate.Estimate#of} is the way in.
 * Internal.
 */
@NullMarked
package org.stableinfluence.estimate;

import org.jspecify.annotations.NullMarked;
