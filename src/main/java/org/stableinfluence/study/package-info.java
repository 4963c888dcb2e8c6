/**
 * Questions that take many plans or many runs to answer. A {@link org.stableinfluence.study.Study}
 * of any kind runs under one time limit and gives {@link org.stableinfluence.study.Findings}.
 */
@NullMarked
package org.stableinfluence.study;

import org.jspecify.annotations.NullMarked;
