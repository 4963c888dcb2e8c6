/** The report: a run and its studies as one HTML file that needs nothing else. */
@NullMarked
package org.stableinfluence.page;

import org.jspecify.annotations.NullMarked;
