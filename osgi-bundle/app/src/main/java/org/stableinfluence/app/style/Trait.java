package org.stableinfluence.app.style;

import java.awt.Color;
import java.awt.Paint;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.cytoscape.view.vizmap.VisualPropertyDependency;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.mappings.DiscreteMapping;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.figure.Symbol;
import org.stableinfluence.input.Attribute;

/** One visual property that carries a part of a {@link Symbol}. */
record Trait<T>(VisualProperty<T> property, Function<Symbol, T> value) {
  static List<Trait<?>> all() {
    return List.of(
        new Trait<>(BasicVisualLexicon.NODE_SHAPE, symbol -> shape(symbol.shape())),
        new Trait<Paint>(BasicVisualLexicon.NODE_FILL_COLOR, Symbol::fill),
        new Trait<Paint>(BasicVisualLexicon.NODE_BORDER_PAINT, Symbol::border),
        new Trait<>(BasicVisualLexicon.NODE_WIDTH, Symbol::size),
        new Trait<>(BasicVisualLexicon.NODE_HEIGHT, Symbol::size));
  }

  /** This part of each symbol, by its key. */
  Map<String, T> values(List<Symbol> symbols) {
    Map<String, T> values = new HashMap<>();
    symbols.forEach(symbol -> values.put(symbol.key(), value.apply(symbol)));
    return values;
  }

  /**
   * The symbol with the colours and shape that the style has for it, which a user may have changed.
   */
  static Symbol restyled(Symbol symbol, VisualStyle style) {
    Object shape = mapped(style, BasicVisualLexicon.NODE_SHAPE, symbol);
    return new Symbol(
        symbol.key(),
        Stream.of(Symbol.Shape.values())
            .filter(each -> shape(each).equals(shape))
            .findFirst()
            .orElse(symbol.shape()),
        mapped(style, BasicVisualLexicon.NODE_FILL_COLOR, symbol) instanceof Color fill
            ? fill
            : symbol.fill(),
        mapped(style, BasicVisualLexicon.NODE_BORDER_PAINT, symbol) instanceof Color border
            ? border
            : symbol.border(),
        symbol.size(),
        symbol.line());
  }

  private static @Nullable Object mapped(
      VisualStyle style, VisualProperty<?> property, Symbol symbol) {
    return style.getVisualMappingFunction(property) instanceof DiscreteMapping<?, ?> mapping
            && mapping.getMappingColumnName().startsWith(Attribute.NAMESPACE)
        ? mapping.getAll().get(symbol.key())
        : null;
  }

  /** Sets no bypass: the value lasts until the style is next applied. */
  void paint(View<CyNode> node, Symbol symbol) {
    set(node, value.apply(symbol));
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

  private static NodeShape shape(Symbol.Shape shape) {
    return switch (shape) {
      case DIAMOND -> NodeShapeVisualProperty.DIAMOND;
      case ELLIPSE -> NodeShapeVisualProperty.ELLIPSE;
      case HEXAGON -> NodeShapeVisualProperty.HEXAGON;
      case TRIANGLE -> NodeShapeVisualProperty.TRIANGLE;
      case ROUND_RECTANGLE -> NodeShapeVisualProperty.ROUND_RECTANGLE;
      case PARALLELOGRAM -> NodeShapeVisualProperty.PARALLELOGRAM;
      case RECTANGLE -> NodeShapeVisualProperty.RECTANGLE;
    };
  }
}
