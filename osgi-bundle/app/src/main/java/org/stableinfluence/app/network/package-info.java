/** Reads a Cytoscape network as the engine's model, and writes its columns. */
@NullMarked
package org.stableinfluence.app.network;

import org.jspecify.annotations.NullMarked;
