package org.stableinfluence.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewFactory;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.NetworkBuilder;

/** Puts an imported network's nodes where its file has them, or else lays them out. */
final class Placement {
  /** The side of the square that each node gets on average, in a view's units. */
  private static final double ROOM = 170;

  /** Longer names spread the layout, until they are long enough to wrap. */
  private static final double LETTERS_THAT_FIT = 8;

  private static final double WIDEST_SPREAD = 1.7;

  private Placement() {}

  static CyNetworkView view(
      Services services, CyNetwork network, List<CyNode> nodes, NetworkData data) {
    CyNetworkView view = services.get(CyNetworkViewFactory.class).createNetworkView(network);
    double[] x = coordinates(data.people(), "x");
    double[] y = coordinates(data.people(), "y");
    double extent = Math.max(extent(x), extent(y));
    // Files use any scale: Pajek's runs from 0 to 1.
    double scale = ROOM * Math.sqrt(nodes.size()) / extent;
    if (x.length == 0 || y.length == 0 || extent == 0) {
      List<Layout.Position> positions = layOut(data).positions();
      x = positions.stream().mapToDouble(Layout.Position::x).toArray();
      y = positions.stream().mapToDouble(Layout.Position::y).toArray();
      double letters = data.names().stream().mapToInt(String::length).average().orElse(0);
      scale = Math.max(1, Math.min(WIDEST_SPREAD, letters / LETTERS_THAT_FIT));
    }
    for (int person = 0; person < nodes.size(); person++) {
      View<CyNode> node = view.getNodeView(nodes.get(person));
      node.setVisualProperty(BasicVisualLexicon.NODE_X_LOCATION, (x[person] - x[0]) * scale);
      node.setVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION, (y[person] - y[0]) * scale);
    }
    return view;
  }

  /** Empty unless everyone has this coordinate. */
  private static double[] coordinates(Table people, String name) {
    return people
        .find(name)
        .map(column -> IntStream.range(0, column.rows()).mapToDouble(column::number).toArray())
        .filter(values -> Arrays.stream(values).allMatch(Double::isFinite))
        .orElse(new double[0]);
  }

  private static double extent(double[] values) {
    DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
    return values.length == 0 ? 0 : range.getMax() - range.getMin();
  }

  /** Cytoscape's own layout leaves no room for names. */
  private static Layout layOut(NetworkData data) {
    NetworkBuilder ties = new NetworkBuilder(Direction.IGNORE, false);
    data.names().forEach(ties::addPerson);
    for (int edge = 0; edge < data.edgeCount(); edge++) {
      ties.addEdge(data.source(edge), data.target(edge));
    }
    return Layout.forceDirected(ties.build());
  }
}
