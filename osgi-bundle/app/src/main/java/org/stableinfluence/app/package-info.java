/** The Cytoscape app's entry point, which joins the packages below it. */
@NullMarked
package org.stableinfluence.app;

import org.jspecify.annotations.NullMarked;
