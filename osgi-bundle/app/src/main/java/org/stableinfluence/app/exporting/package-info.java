/** The dialogs that export the figure and the report. */
@NullMarked
package org.stableinfluence.app.exporting;

import org.jspecify.annotations.NullMarked;
