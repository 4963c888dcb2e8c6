/** Internal: UCINET's DL files. */
@NullMarked
package org.stableinfluence.format.ucinet;

import org.jspecify.annotations.NullMarked;
