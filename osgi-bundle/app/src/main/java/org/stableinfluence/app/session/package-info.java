/** Keeps settings and runs in the Cytoscape session, as versioned JSON. */
@NullMarked
package org.stableinfluence.app.session;

import org.jspecify.annotations.NullMarked;
