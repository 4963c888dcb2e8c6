/** What a subsidy does over time: the simulator and the trajectory it leaves. */
@NullMarked
package org.stableinfluence.dynamics;

import org.jspecify.annotations.NullMarked;
