/** Internal: GraphML and GEXF files. */
@NullMarked
package org.stableinfluence.format.xml;

import org.jspecify.annotations.NullMarked;
