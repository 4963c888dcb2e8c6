/** Generated networks, studies and the report, as commands, menu items and a part of the panel. */
@NullMarked
package org.stableinfluence.app.studies;

import org.jspecify.annotations.NullMarked;
