package org.cytoscape.view.vizmap;

import org.cytoscape.model.CyRow;

public interface VisualMappingFunction<K, V> {
  V getMappedValue(CyRow row);

  String getMappingColumnName();
}
