/** The study "Robustness". Internal. */
@NullMarked
package org.stableinfluence.study.robustness;

import org.jspecify.annotations.NullMarked;
