/**
 * From what the user has to the model. A file or a Cytoscape network is first {@link
 * org.stableinfluence.input.NetworkData}: people, edges and columns as they were typed. {@link
 * org.stableinfluence.input.ModelInput#from} is the one step that checks it and makes the model.
 */
@NullMarked
package org.stableinfluence.input;

import org.jspecify.annotations.NullMarked;
