/**
 * The side panel's views. They are passive: each shows part of the mediator's state and passes on
 * what the user does.
 */
@NullMarked
package org.stableinfluence.app.panel;

import org.jspecify.annotations.NullMarked;
