package org.cytoscape.view.presentation.property.values;

public interface LineType {}
