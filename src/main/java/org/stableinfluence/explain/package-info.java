/** Why a run went as it did: for one person, and for the groups that held out. */
@NullMarked
package org.stableinfluence.explain;

import org.jspecify.annotations.NullMarked;
