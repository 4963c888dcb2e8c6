package org.cytoscape.application.events;

public final class SetCurrentNetworkEvent {}
