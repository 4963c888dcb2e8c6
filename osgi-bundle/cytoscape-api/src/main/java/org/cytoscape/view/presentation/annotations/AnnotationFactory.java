package org.cytoscape.view.presentation.annotations;

import java.util.Map;
import org.cytoscape.view.model.CyNetworkView;

public interface AnnotationFactory<T extends Annotation> {
  T createAnnotation(Class<? extends T> type, CyNetworkView view, Map<String, String> arguments);
}
