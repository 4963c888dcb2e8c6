/** Internal: the network that every reader fills. */
@NullMarked
package org.stableinfluence.format.draft;

import org.jspecify.annotations.NullMarked;
