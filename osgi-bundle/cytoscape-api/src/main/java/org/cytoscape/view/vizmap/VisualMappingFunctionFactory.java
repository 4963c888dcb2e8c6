package org.cytoscape.view.vizmap;

import org.cytoscape.view.model.VisualProperty;

public interface VisualMappingFunctionFactory {
  <K, V> VisualMappingFunction<K, V> createVisualMappingFunction(
      String column, Class<K> type, VisualProperty<V> property);
}
