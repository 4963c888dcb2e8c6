package org.cytoscape.view.presentation.property;

import java.awt.Paint;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.values.NodeShape;

public class BasicVisualLexicon {
  public static final VisualProperty<Double> NODE_X_LOCATION = null;
  public static final VisualProperty<Double> NODE_Y_LOCATION = null;
  public static final VisualProperty<Double> NODE_WIDTH = null;
  public static final VisualProperty<Double> NODE_HEIGHT = null;

  public static final VisualProperty<Paint> NODE_FILL_COLOR = null;
  public static final VisualProperty<Paint> NODE_BORDER_PAINT = null;
  public static final VisualProperty<Double> NODE_BORDER_WIDTH = null;
  public static final VisualProperty<NodeShape> NODE_SHAPE = null;
  public static final VisualProperty<String> NODE_LABEL = null;
  public static final VisualProperty<Integer> NODE_LABEL_FONT_SIZE = null;
  public static final VisualProperty<Paint> NODE_SELECTED_PAINT = null;
  public static final VisualProperty<Paint> EDGE_STROKE_UNSELECTED_PAINT = null;
  public static final VisualProperty<Double> EDGE_WIDTH = null;
}
