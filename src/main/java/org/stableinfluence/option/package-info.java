/**
 * Each option, declared once. The command line, the commands, the panel, the JSON, saved state and
 * the methods paragraph all take it from here. Internal.
 */
@NullMarked
package org.stableinfluence.option;

import org.jspecify.annotations.NullMarked;
