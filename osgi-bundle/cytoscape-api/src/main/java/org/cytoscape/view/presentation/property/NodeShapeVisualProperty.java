package org.cytoscape.view.presentation.property;

import org.cytoscape.view.presentation.property.values.NodeShape;

public final class NodeShapeVisualProperty {
  public static final NodeShape DIAMOND = null;
  public static final NodeShape ELLIPSE = null;
  public static final NodeShape HEXAGON = null;
  public static final NodeShape TRIANGLE = null;
  public static final NodeShape RECTANGLE = null;
  public static final NodeShape ROUND_RECTANGLE = null;

  public static final NodeShape PARALLELOGRAM = null;
}
