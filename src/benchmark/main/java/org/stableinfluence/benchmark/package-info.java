/** Measures speed, memory and the quality of plans. Run it with src/benchmark/run. */
@NullMarked
package org.stableinfluence.benchmark;

import org.jspecify.annotations.NullMarked;
