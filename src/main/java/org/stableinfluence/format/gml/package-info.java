/** Internal: GML files. */
@NullMarked
package org.stableinfluence.format.gml;

import org.jspecify.annotations.NullMarked;
