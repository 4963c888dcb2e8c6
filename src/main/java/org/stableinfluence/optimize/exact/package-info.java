/** Exact search and relaxations: everything that proves a bound. */
@NullMarked
package org.stableinfluence.optimize.exact;

import org.jspecify.annotations.NullMarked;
