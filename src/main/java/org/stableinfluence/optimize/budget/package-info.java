/**
 * A budget or a reach: narrows each part's curve of adoption against cost from both sides, and
 * joins the curves as a knapsack.
 */
@NullMarked
package org.stableinfluence.optimize.budget;

import org.jspecify.annotations.NullMarked;
