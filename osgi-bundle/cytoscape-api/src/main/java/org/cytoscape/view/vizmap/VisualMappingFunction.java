package org.cytoscape.view.vizmap;

public interface VisualMappingFunction<K, V> {}
