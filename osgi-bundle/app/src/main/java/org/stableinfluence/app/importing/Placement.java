package org.stableinfluence.app.importing;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.view.layout.CyLayoutAlgorithm;
import org.cytoscape.view.layout.CyLayoutAlgorithmManager;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewFactory;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.work.TaskIterator;
import org.cytoscape.work.TaskMonitor;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.input.Table;

/** Puts an imported network's nodes where its file has them, or else lays them out. */
final class Placement {
  /** The side of the square that each node gets on average, in a view's units. */
  private static final double ROOM = 170;

  private Placement() {}

  static CyNetworkView view(
      Services services, CyNetwork network, List<CyNode> nodes, Table people, TaskMonitor monitor) {
    CyNetworkView view = services.get(CyNetworkViewFactory.class).createNetworkView(network);
    double[] x = coordinates(people, "x");
    double[] y = coordinates(people, "y");
    double extent = Math.max(extent(x), extent(y));
    if (x.length == 0 || y.length == 0 || extent == 0) {
      layOut(services, view, monitor);
      return view;
    }
    // Files use any scale: Pajek's runs from 0 to 1.
    double scale = ROOM * Math.sqrt(nodes.size()) / extent;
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

  private static void layOut(Services services, CyNetworkView view, TaskMonitor monitor) {
    CyLayoutAlgorithm layout = services.get(CyLayoutAlgorithmManager.class).getDefaultLayout();
    // No nodes means all of them.
    TaskIterator tasks =
        layout.createTaskIterator(view, layout.getDefaultLayoutContext(), Set.of(), "");
    try {
      while (tasks.hasNext()) {
        tasks.next().run(monitor);
      }
    } catch (Exception e) {
      monitor.showMessage(
          TaskMonitor.Level.WARN,
          "The layout failed (" + e + "). Choose one from the Layout menu.");
    }
  }
}
