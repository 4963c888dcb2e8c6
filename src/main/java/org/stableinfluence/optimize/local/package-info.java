/** Local search: finds good plans and proves nothing. */
@NullMarked
package org.stableinfluence.optimize.local;

import org.jspecify.annotations.NullMarked;
