/** The dialog Set Thresholds. */
@NullMarked
package org.stableinfluence.app.thresholds;

import org.jspecify.annotations.NullMarked;
