/** How the app meets Cytoscape: services, menu items, commands and their tasks. */
@NullMarked
package org.stableinfluence.app.platform;

import org.jspecify.annotations.NullMarked;
