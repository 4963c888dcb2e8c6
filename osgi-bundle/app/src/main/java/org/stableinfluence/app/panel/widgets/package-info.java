/**
 * The panel's building blocks, in the size and colours of Cytoscape's own panels. They show every
 * string as text, never as HTML, and report only what the user does, never what a program sets.
 */
@NullMarked
package org.stableinfluence.app.panel.widgets;

import org.jspecify.annotations.NullMarked;
