package org.stableinfluence.app.panel.mediator;

import org.stableinfluence.app.network.Roster;
import org.stableinfluence.model.Group;

/** A figure in words, and the people whom a click on it selects. */
public record Count(String label, String tip, Roster roster, Group people) {}
