package org.cytoscape.view.presentation.property.values;

public final class ObjectPosition {}
