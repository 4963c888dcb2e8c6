package org.cytoscape.model;

public interface CyNode extends CyIdentifiable {}
