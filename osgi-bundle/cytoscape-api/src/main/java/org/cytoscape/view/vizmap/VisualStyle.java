package org.cytoscape.view.vizmap;

import java.util.Set;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;

public interface VisualStyle {
  String getTitle();

  <V> V getDefaultValue(VisualProperty<V> property);

  <V> VisualMappingFunction<?, V> getVisualMappingFunction(VisualProperty<V> property);

  void addVisualMappingFunction(VisualMappingFunction<?, ?> mapping);

  <V, S extends V> void setDefaultValue(VisualProperty<V> property, S value);

  Set<VisualPropertyDependency<?>> getAllVisualPropertyDependencies();

  void apply(CyNetworkView view);

  void apply(CyRow row, View<? extends CyIdentifiable> view);

  void setTitle(String title);
}
