package org.cytoscape.view.presentation.property;

import org.cytoscape.view.model.VisualProperty;

public class BasicVisualLexicon {
  public static final VisualProperty<Double> NODE_X_LOCATION = null;
  public static final VisualProperty<Double> NODE_Y_LOCATION = null;
}
