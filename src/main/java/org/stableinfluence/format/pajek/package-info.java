/** Internal: Pajek files. */
@NullMarked
package org.stableinfluence.format.pajek;

import org.jspecify.annotations.NullMarked;
