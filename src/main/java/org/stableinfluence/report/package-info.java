/** Presents answers as sentences, JSON and per-person values, the same wherever they are shown. */
@NullMarked
package org.stableinfluence.report;

import org.jspecify.annotations.NullMarked;
