/** A network's settings and the runs made on it, as immutable values. */
@NullMarked
package org.stableinfluence.app.run;

import org.jspecify.annotations.NullMarked;
