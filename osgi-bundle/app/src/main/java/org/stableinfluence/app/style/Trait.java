package org.stableinfluence.app.style;

import java.awt.Paint;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.View;
import org.cytoscape.view.model.VisualProperty;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.presentation.property.NodeShapeVisualProperty;
import org.cytoscape.view.presentation.property.values.NodeShape;
import org.cytoscape.view.vizmap.VisualMappingFunction;
import org.cytoscape.view.vizmap.VisualMappingFunctionFactory;
import org.cytoscape.view.vizmap.VisualPropertyDependency;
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
    set(node, value.apply(look));
  }

  /** Gives the node what the style says of this one property. */
  void restore(View<CyNode> node, VisualStyle style, CyRow row) {
    VisualMappingFunction<?, T> mapping = style.getVisualMappingFunction(property);
    T mapped = mapping == null ? null : mapping.getMappedValue(row);
    set(node, mapped == null ? style.getDefaultValue(property) : mapped);
  }

  private void set(View<CyNode> node, T wanted) {
    if (!Objects.equals(wanted, node.getVisualProperty(property))) {
      node.setVisualProperty(property, wanted);
    }
  }

  /** The style's switch under which one size stands in for width and height. */
  static Stream<VisualPropertyDependency<?>> sizeLock(VisualStyle style) {
    return style.getAllVisualPropertyDependencies().stream()
        .filter(dependency -> dependency.getIdString().equals("nodeSizeLocked"));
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
