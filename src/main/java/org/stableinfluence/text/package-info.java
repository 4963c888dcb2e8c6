/** Numbers, lists and names as they stand in sentences, the same in every locale. */
@NullMarked
package org.stableinfluence.text;

import org.jspecify.annotations.NullMarked;
