/** The menu items and commands of the main job: thin tasks over the workbench. */
@NullMarked
package org.stableinfluence.app.command;

import org.jspecify.annotations.NullMarked;
