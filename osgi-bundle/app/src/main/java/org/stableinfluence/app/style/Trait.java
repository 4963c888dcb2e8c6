package org.stableinfluence.app.style;

import java.awt.Paint;
import java.util.List;
import java.util.function.Function;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.presentation.property.NodeShapeVisualProperty;
import org.cytoscape.view.presentation.property.values.NodeShape;
import org.cytoscape.view.vizmap.VisualMappingFunctionFactory;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;

/** One visual property that carries a part of a {@link NodeLook}. */
record Trait<T>(VisualProperty<T> property, Function<NodeLook, T> value) {
  static List<Trait<?>> all() {
    return List.of(
        new Trait<>(BasicVisualLexicon.NODE_SHAPE, Trait::shape),
        new Trait<Paint>(BasicVisualLexicon.NODE_FILL_COLOR, NodeLook::fill),
        new Trait<Paint>(BasicVisualLexicon.NODE_BORDER_PAINT, NodeLook::border),
        new Trait<>(BasicVisualLexicon.NODE_BORDER_WIDTH, NodeLook::borderWidth),
        new Trait<>(BasicVisualLexicon.NODE_WIDTH, NodeLook::size),
        new Trait<>(BasicVisualLexicon.NODE_HEIGHT, NodeLook::size));
  }

  /** Maps each look's label, as it stands in the column, to this part of the look. */
  void addTo(
      VisualStyle style,
      VisualMappingFunctionFactory discrete,
      String column,
      List<NodeLook> looks) {
    style.setDefaultValue(property, value.apply(NodeLook.NO_RESULT));
    DiscreteMapping<String, T> mapping =
        (DiscreteMapping<String, T>)
            discrete.createVisualMappingFunction(column, String.class, property);
    looks.forEach(look -> mapping.putMapValue(look.label(), value.apply(look)));
    style.addVisualMappingFunction(mapping);
  }

  /** Sets no bypass: the value lasts until the style is next applied. */
  void paint(View<CyNode> node, NodeLook look) {
    T wanted = value.apply(look);
    if (!wanted.equals(node.getVisualProperty(property))) {
      node.setVisualProperty(property, wanted);
    }
  }

  private static NodeShape shape(NodeLook look) {
    return switch (look.shape()) {
      case DIAMOND -> NodeShapeVisualProperty.DIAMOND;
      case ELLIPSE -> NodeShapeVisualProperty.ELLIPSE;
      case HEXAGON -> NodeShapeVisualProperty.HEXAGON;
      case TRIANGLE -> NodeShapeVisualProperty.TRIANGLE;
      case ROUND_RECTANGLE -> NodeShapeVisualProperty.ROUND_RECTANGLE;
      case RECTANGLE -> NodeShapeVisualProperty.RECTANGLE;
    };
  }
}
