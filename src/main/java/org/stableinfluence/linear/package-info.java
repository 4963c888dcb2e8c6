/** Linear programs on ojAlgo, with bounds that hold whatever the solver's status. */
@NullMarked
package org.stableinfluence.linear;

import org.jspecify.annotations.NullMarked;
