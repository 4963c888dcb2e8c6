package org.stableinfluence.app.style;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.VisualMappingFunctionFactory;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.VisualStyleFactory;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.style.NodeLook.Shape;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.report.ResultColumn;
import org.stableinfluence.study.Membership;
import org.stableinfluence.study.PersonValues;

/**
 * A visual style of the app's own, which draws each node by the label in a column. A style with the
 * title is reused as it stands, so a user's changes to it are kept.
 */
public record ColumnStyle(String title, NodeColumn column, List<NodeLook> looks) {
  public static final ColumnStyle ROLES =
      new ColumnStyle(
          "Stable Influence",
          NodeColumn.of(ResultColumn.ROLE),
          Arrays.stream(Role.values()).map(NodeLook::of).toList());

  public static final ColumnStyle MEMBERSHIP =
      new ColumnStyle(
          ROLES.title() + ": membership",
          NodeColumn.local(PersonValues.MEMBERSHIP, String.class),
          List.of(
              look(Membership.EVERY, Shape.DIAMOND, 0xF08A3C, 58),
              look(Membership.SOME, Shape.HEXAGON, 0x56B4E9, 42),
              look(Membership.NONE, Shape.ELLIPSE, 0xE4E4E4, 28),
              look(Membership.UNDECIDED, Shape.TRIANGLE, 0xE3A9CA, 38)));

  private static final Color EDGE = new Color(0xB4B4B4);

  /** Pink, where Cytoscape's usual yellow would pass for those who alternate. */
  private static final Color SELECTED = new Color(0xFF5FCB);

  private static NodeLook look(Membership membership, Shape shape, int fill, double size) {
    Color colour = new Color(fill);
    double border = membership == Membership.EVERY ? 4 : 1.5;
    return new NodeLook(membership.label(), shape, colour, colour.darker().darker(), border, size);
  }

  /** The session's style with this title, which is added if there is none. */
  public VisualStyle in(Services services) {
    VisualMappingManager styles = services.get(VisualMappingManager.class);
    for (VisualStyle style : styles.getAllVisualStyles()) {
      if (title.equals(style.getTitle())) {
        return style;
      }
    }
    VisualStyle style = build(services);
    styles.addVisualStyle(style);
    return style;
  }

  private VisualStyle build(Services services) {
    VisualStyle style = services.get(VisualStyleFactory.class).createVisualStyle(title);
    Trait.sizeLock(style).forEach(lock -> lock.setDependency(false));
    VisualMappingFunctionFactory discrete =
        services.get(VisualMappingFunctionFactory.class, "(mapping.type=discrete)");
    Trait.all().forEach(trait -> trait.addTo(style, discrete, column.name(), looks));
    style.addVisualMappingFunction(
        services
            .get(VisualMappingFunctionFactory.class, "(mapping.type=passthrough)")
            .createVisualMappingFunction(
                CyNetwork.NAME, String.class, BasicVisualLexicon.NODE_LABEL));
    style.setDefaultValue(BasicVisualLexicon.NODE_LABEL_FONT_SIZE, 12);
    style.setDefaultValue(BasicVisualLexicon.NODE_SELECTED_PAINT, SELECTED);
    style.setDefaultValue(BasicVisualLexicon.EDGE_STROKE_UNSELECTED_PAINT, EDGE);
    style.setDefaultValue(BasicVisualLexicon.EDGE_WIDTH, 1.5);
    return style;
  }
}
