/** Internal: edge lists, matrices and survey sheets. */
@NullMarked
package org.stableinfluence.format.table;

import org.jspecify.annotations.NullMarked;
