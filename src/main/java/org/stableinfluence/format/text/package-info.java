/** Internal: bytes as lines, words and names. */
@NullMarked
package org.stableinfluence.format.text;

import org.jspecify.annotations.NullMarked;
