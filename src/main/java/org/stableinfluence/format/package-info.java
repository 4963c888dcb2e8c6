/**
 * Files in and out. {@link org.stableinfluence.format.NetworkFiles} reads any supported format into
 * the same data, with a note for each decision that it took; {@link
 * org.stableinfluence.format.OutputFile} writes whole files or nothing.
 */
@NullMarked
package org.stableinfluence.format;

import org.jspecify.annotations.NullMarked;
