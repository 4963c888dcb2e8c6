package org.cytoscape.model.events;

public final class ColumnDeletedEvent {}
