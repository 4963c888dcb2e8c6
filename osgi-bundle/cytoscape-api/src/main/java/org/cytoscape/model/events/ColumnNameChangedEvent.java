package org.cytoscape.model.events;

public final class ColumnNameChangedEvent {}
