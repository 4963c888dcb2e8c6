package org.cytoscape.view.presentation.annotations;

import java.awt.Shape;

public interface ShapeAnnotation extends Annotation {
  void setCustomShape(Shape shape);
}
