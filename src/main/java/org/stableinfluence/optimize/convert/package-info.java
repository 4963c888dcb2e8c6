/**
 * "Convert everyone": shares the work between local and exact search, part by part, and adds up the
 * costs.
 */
@NullMarked
package org.stableinfluence.optimize.convert;

import org.jspecify.annotations.NullMarked;
