/** How a search is run: in rounds whose results do not depend on threads or the clock. */
@NullMarked
package org.stableinfluence.optimize.run;

import org.jspecify.annotations.NullMarked;
