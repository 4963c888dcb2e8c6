/**
 * Internal: draws and runs worlds 64 at a time. Such a batch is a <em>word</em>, and each of its
 * worlds is a <em>lane</em>: one bit of every {@code long}. People are numbered as {@link
 * org.stableinfluence.worlds.engine.Wiring} has them.
 */
@NullMarked
package org.stableinfluence.worlds.engine;

import org.jspecify.annotations.NullMarked;
