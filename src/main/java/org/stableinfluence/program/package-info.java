/**
 * The time-indexed integer programs of Spencer and Howarth, to solve or to export. {@link
 * org.stableinfluence.program.Method} chooses between them and the default optimizer.
 */
@NullMarked
package org.stableinfluence.program;

import org.jspecify.annotations.NullMarked;
