/**
 * The views: the question on the left, and its results on the right. They are passive: each shows
 * part of the mediator's state and passes on what the user does.
 */
@NullMarked
package org.stableinfluence.app.panel;

import org.jspecify.annotations.NullMarked;
