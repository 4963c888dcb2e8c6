package org.stableinfluence.app.style;

import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.presentation.annotations.Annotation;
import org.cytoscape.view.presentation.annotations.AnnotationFactory;
import org.cytoscape.view.presentation.annotations.AnnotationManager;
import org.cytoscape.view.presentation.annotations.GroupAnnotation;
import org.cytoscape.view.presentation.annotations.ShapeAnnotation;
import org.cytoscape.view.presentation.annotations.TextAnnotation;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.figure.LegendBox;
import org.stableinfluence.figure.Mark;
import org.stableinfluence.figure.Sheet;
import org.stableinfluence.model.Network;

/**
 * The figure's legend as a group of annotations in one view. Cytoscape saves it with the session
 * and lets the user move and resize it.
 */
record CanvasLegend(Services services, CyNetworkView view) {
  private static final String NAME = "Stable Influence legend";
  private static final String PART = NAME + ": ";
  private static final String FRAME = PART + "frame";

  /** The frame's margin, in ems. */
  private static final double MARGIN = 0.6;

  /** From the centre of the outermost node: room for it and its label. */
  private static final double CLEARANCE = 75;

  /** The top left corner, and the size of the text. */
  private record Place(double left, double top, double em) {}

  boolean isShown() {
    return !parts().isEmpty();
  }

  void remove() {
    List<Annotation> parts = parts();
    if (!parts.isEmpty()) {
      services.get(AnnotationManager.class).removeAnnotations(parts);
    }
  }

  /** In place of the present one, or else beside the network, or under a wide one. */
  void show(Legend legend, Network network) {
    Place place = presentPlace().orElseGet(this::besideTheNetwork);
    remove();
    double margin = MARGIN * place.em;
    Sheet sheet =
        new LegendBox(legend, network, place.em, TieColumns.unweightedWidth(network))
            .set(place.left + margin, place.top + margin, 0);
    List<Annotation> parts = new ArrayList<>();
    Shape frame =
        new Rectangle2D.Double(
            place.left, place.top, sheet.width() + 2 * margin, sheet.height() + 2 * margin);
    parts.add(filled(FRAME, frame, Color.WHITE));
    for (Mark mark : sheet.marks()) {
      if (mark instanceof Mark.Text text) {
        parts.add(written(text));
      } else if (mark instanceof Mark.Outline outline) {
        if (outline.fill() != null) {
          parts.add(filled(PART + "symbol", outline.shape(), outline.fill()));
        }
        if (outline.stroke() != null) {
          Shape line = outline.pen().createStrokedShape(outline.shape());
          parts.add(filled(PART + "line", line, outline.stroke()));
        }
      }
    }
    GroupAnnotation group = create(GroupAnnotation.class, NAME, place.left, place.top, Map.of());
    for (int index = parts.size() - 1; index >= 0; index--) {
      parts.get(index).setZ(parts.size() - index);
      group.addMember(parts.get(index));
    }
    services.get(AnnotationManager.class).addAnnotations(List.of(group));
  }

  private List<Annotation> parts() {
    return services.find(AnnotationManager.class).stream()
        .flatMap(annotations -> annotations.getAnnotations(view).stream())
        .filter(each -> Objects.toString(each.getName(), "").startsWith(NAME))
        .toList();
  }

  private Optional<Place> presentPlace() {
    List<Annotation> parts = parts();
    Optional<Double> em =
        parts.stream()
            .map(part -> part.getArgMap().get("fontSize"))
            .filter(Objects::nonNull)
            .map(Double::valueOf)
            .findFirst();
    return parts.stream()
        .filter(part -> FRAME.equals(part.getName()))
        .findFirst()
        .flatMap(frame -> em.map(size -> new Place(frame.getX(), frame.getY(), size)));
  }

  private Place besideTheNetwork() {
    Rectangle2D box =
        view.getModel().getNodeList().stream()
            .map(view::getNodeView)
            .filter(Objects::nonNull)
            .<Rectangle2D>map(
                node ->
                    new Rectangle2D.Double(
                        node.getVisualProperty(BasicVisualLexicon.NODE_X_LOCATION),
                        node.getVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION),
                        0,
                        0))
            .reduce(Rectangle2D::createUnion)
            .orElseGet(Rectangle2D.Double::new);
    double em = Math.max(14, Math.rint(Math.max(box.getWidth(), box.getHeight()) / 40));
    return box.getWidth() > 1.5 * box.getHeight()
        ? new Place(box.getMinX(), box.getMaxY() + CLEARANCE, em)
        : new Place(box.getMaxX() + CLEARANCE, box.getMinY(), em);
  }

  private Annotation filled(String name, Shape shape, Color colour) {
    Rectangle2D box = shape.getBounds2D();
    ShapeAnnotation made =
        create(
            ShapeAnnotation.class,
            name,
            box.getX(),
            box.getY(),
            Map.of(
                "width", box.getWidth(),
                "height", box.getHeight(),
                "fillColor", colour.getRGB(),
                "edgeThickness", 0,
                "edgeOpacity", 0));
    made.setCustomShape(shape);
    return made;
  }

  private Annotation written(Mark.Text text) {
    return create(
        TextAnnotation.class,
        PART + text.text(),
        text.x(),
        text.y() - 0.92 * text.size(),
        Map.of(
            "text", text.text(),
            "fontFamily", text.font().getFamily(),
            "fontSize", (int) text.size(),
            "fontStyle", text.font().getStyle()));
  }

  @SuppressWarnings("unchecked") // The filter finds the factory of that type.
  private <T extends Annotation> T create(
      Class<T> type, String name, double x, double y, Map<String, Object> more) {
    Map<String, String> arguments =
        new HashMap<>(Map.of("name", name, "x", Double.toString(x), "y", Double.toString(y)));
    more.forEach((key, value) -> arguments.put(key, value.toString()));
    AnnotationFactory<T> factory =
        services.get(AnnotationFactory.class, "(type=" + type.getSimpleName() + ".class)");
    return factory.createAnnotation(type, view, arguments);
  }
}
