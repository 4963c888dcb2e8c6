/** The manual, which is packed in the jar, and About. */
@NullMarked
package org.stableinfluence.app.help;

import org.jspecify.annotations.NullMarked;
