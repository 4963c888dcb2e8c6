/**
 * Brings files into Cytoscape through the engine's readers: filters for File > Import, and a menu
 * item and command for the tables that Cytoscape's own importer would take for edge lists.
 */
@NullMarked
package org.stableinfluence.app.importing;

import org.jspecify.annotations.NullMarked;
