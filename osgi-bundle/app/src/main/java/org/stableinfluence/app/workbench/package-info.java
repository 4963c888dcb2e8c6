/** Everything a user can do to a network. The panel, menus and commands all call this. */
@NullMarked
package org.stableinfluence.app.workbench;

import org.jspecify.annotations.NullMarked;
