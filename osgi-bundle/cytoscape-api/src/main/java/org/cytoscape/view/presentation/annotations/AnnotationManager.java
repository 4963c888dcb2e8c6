package org.cytoscape.view.presentation.annotations;

import java.util.Collection;
import java.util.List;
import org.cytoscape.view.model.CyNetworkView;

public interface AnnotationManager {
  void addAnnotations(Collection<? extends Annotation> annotations);

  void removeAnnotations(Collection<? extends Annotation> annotations);

  List<Annotation> getAnnotations(CyNetworkView view);
}
