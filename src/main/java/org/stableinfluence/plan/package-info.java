/** The planner's question and its answer, shared by every method of optimization. */
@NullMarked
package org.stableinfluence.plan;

import org.jspecify.annotations.NullMarked;
