/** Seeds picked without optimizing, and the statistics of draws. Internal. */
@NullMarked
package org.stableinfluence.study.sampling;

import org.jspecify.annotations.NullMarked;
