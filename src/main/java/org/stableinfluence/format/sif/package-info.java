/** Internal: SIF files. */
@NullMarked
package org.stableinfluence.format.sif;

import org.jspecify.annotations.NullMarked;
