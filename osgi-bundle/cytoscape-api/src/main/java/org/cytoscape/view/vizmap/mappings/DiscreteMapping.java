package org.cytoscape.view.vizmap.mappings;

import java.util.Map;
import org.cytoscape.view.vizmap.VisualMappingFunction;

public interface DiscreteMapping<K, V> extends VisualMappingFunction<K, V> {
  <T extends V> void putMapValue(K key, T value);

  Map<K, V> getAll();
}
