package org.cytoscape.view.presentation.annotations;

public interface GroupAnnotation extends Annotation {
  void addMember(Annotation member);
}
