/**
 * The panel's logic, without a single component: {@link Mediator} keeps {@link PanelState} in step
 * with the current network, and {@link Intents}, {@link SettingsEditor} and {@link Player} carry
 * out what the user asks. Everything is called on Swing's thread, and does its slow work elsewhere.
 */
@NullMarked
package org.stableinfluence.app.panel.mediator;

import org.jspecify.annotations.NullMarked;
