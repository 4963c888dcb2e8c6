/** The menu items and commands : thin tasks over the workbench. */
@NullMarked
package org.stableinfluence.app.command;

import org.jspecify.annotations.NullMarked;
