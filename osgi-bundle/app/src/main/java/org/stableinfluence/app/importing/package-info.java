/**
 * Brings files into Cytoscape through the engine's readers: the dialog Import Network or Survey,
 * the command, and filters that add to File > Import the formats that Cytoscape lacks.
 */
@NullMarked
package org.stableinfluence.app.importing;

import org.jspecify.annotations.NullMarked;
