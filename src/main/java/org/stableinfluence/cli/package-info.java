/** The command line. It turns arguments into a question, and prints what the engine answers. */
@NullMarked
package org.stableinfluence.cli;

import org.jspecify.annotations.NullMarked;
