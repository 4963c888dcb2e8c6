package org.stableinfluence.app.style;

import java.awt.Color;
import java.util.List;
import java.util.Objects;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualStyle;
import org.cytoscape.view.vizmap.VisualStyleFactory;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.figure.Symbol;
import org.stableinfluence.figure.Symbol.Shape;
import org.stableinfluence.figure.Symbols;
import org.stableinfluence.model.Group;
import org.stableinfluence.study.Membership;
import org.stableinfluence.study.PersonValues;

/**
 * A visual style of the app's own, which draws each node by the symbol's key in a column. A style
 * with the title is reused as it stands, so a user's changes to it are kept.
 */
public record ColumnStyle(String title, NodeColumn column, List<Symbol> symbols) {

  public static final ColumnStyle RUN =
      new ColumnStyle("Stable Influence", NodeColumn.SYMBOL, Symbols.all());

  public static final ColumnStyle MEMBERSHIP =
      new ColumnStyle(
          RUN.title() + ": membership",
          NodeColumn.local(PersonValues.MEMBERSHIP, String.class),
          List.of(
              symbol(Membership.EVERY, Shape.DIAMOND, 0xF08A3C, 58),
              symbol(Membership.SOME, Shape.HEXAGON, 0x56B4E9, 42),
              symbol(Membership.NONE, Shape.ELLIPSE, 0xE4E4E4, 28),
              symbol(Membership.UNDECIDED, Shape.TRIANGLE, 0xE3A9CA, 38)));

  /** Ends the title of a style of that release, once it has a successor. */
  static final String FIRST_RELEASE = " 1.0";

  private static Symbol symbol(Membership membership, Shape shape, int fill, double size) {
    Color colour = new Color(fill);
    return new Symbol(membership.label(), shape, colour, colour.darker().darker(), size);
  }

  /**
   * The session's style with this title, which is added if there is none. One that release 1.0 made
   * is renamed, since other networks still wear it, and a copy with the user's changes succeeds it.
   */
  public VisualStyle in(Services services) {
    VisualMappingManager styles = services.get(VisualMappingManager.class);
    VisualStyleFactory factory = services.get(VisualStyleFactory.class);
    VisualStyle present =
        styles.getAllVisualStyles().stream()
            .filter(style -> title.equals(style.getTitle()))
            .findFirst()
            .orElse(null);
    if (present != null && !Mappings.areOfFirstRelease(present)) {
      return present;
    }
    VisualStyle style;
    if (present == null) {
      style = factory.createVisualStyle(title);
      new Mappings(services, style).start(this);
    } else {
      style = factory.createVisualStyle(present);
      present.setTitle(title + FIRST_RELEASE);
      style.setTitle(title);
      new Mappings(services, style).takeOver(this);
    }
    styles.addVisualStyle(style);
    return style;
  }

  /** What the column holds now. Its people are numbered as the network lists its nodes. */
  public Legend legend(String heading, CyNetwork network) {
    List<CyNode> nodes = network.getNodeList();
    List<String> keys =
        nodes.stream()
            .map(node -> Objects.toString(network.getRow(node).getRaw(column.name())))
            .toList();
    return new Legend(
        heading,
        List.of(),
        symbols.stream()
            .map(
                symbol ->
                    new Legend.Entry(
                        symbol,
                        symbol.key(),
                        "",
                        Group.where(keys.size(), node -> keys.get(node).equals(symbol.key()))))
            .toList());
  }
}
