package org.cytoscape.session.events;

public final class SessionLoadedEvent {}
