package org.stableinfluence.app.network;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.swing.SwingUtilities;
import org.cytoscape.application.CyApplicationManager;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNetworkFactory;
import org.cytoscape.model.CyNetworkManager;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.session.CyNetworkNaming;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewFactory;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.generate.Generated;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;

/** Adds a generated network to the session, in a collection of its own. */
public final class NewNetwork {
  /** The edge column that holds the weights of a weighted network. */
  public static final String WEIGHT = "weight";

  private final Population population;
  private final CyNetwork network;
  private final List<CyNode> nodes = new ArrayList<>();

  private NewNetwork(Population population, CyNetwork network) {
    this.population = population;
    this.network = network;
  }

  /**
   * Adds it with a laid-out view and makes it current. Thresholds, costs and eligibility go to the
   * input columns where they are not the default for everyone.
   */
  public static CyNetwork add(Services services, Generated generated) {
    CyNetwork network = services.get(CyNetworkFactory.class).createNetwork();
    String title =
        services.get(CyNetworkNaming.class).getSuggestedNetworkTitle(generated.recipe().title());
    network.getRow(network).set(CyNetwork.NAME, title);
    NewNetwork made = new NewNetwork(generated.population(), network);
    made.addPeople();
    made.addTies();
    services.get(CyNetworkManager.class).addNetwork(network);
    made.addView(services, generated.layout());
    return network;
  }

  private void addPeople() {
    for (String name : population.network().names()) {
      CyNode node = network.addNode();
      network.getRow(node).set(CyNetwork.NAME, name);
      nodes.add(node);
    }
    addColumn(NodeColumn.ALPHA, Population.DEFAULT_ALPHA, population::alpha);
    addColumn(NodeColumn.COST, 1.0, population::cost);
    addColumn(NodeColumn.ELIGIBLE, true, population.eligible()::contains);
  }

  private void addColumn(NodeColumn column, Object usual, IntFunction<Object> values) {
    if (!IntStream.range(0, nodes.size()).mapToObj(values).allMatch(usual::equals)) {
      network.getDefaultNodeTable().createColumn(column.name(), column.type(), false);
      for (int person = 0; person < nodes.size(); person++) {
        network.getRow(nodes.get(person)).set(column.name(), values.apply(person));
      }
    }
  }

  private void addTies() {
    Network ties = population.network();
    if (ties.weighted()) {
      network.getDefaultEdgeTable().createColumn(WEIGHT, Double.class, false);
    }
    Adjacency contacts = ties.influencers();
    for (int person = 0; person < ties.size(); person++) {
      for (int slot = contacts.begin(person); slot < contacts.end(person); slot++) {
        int other = contacts.person(slot);
        if (person < other) {
          CyRow row = network.getRow(network.addEdge(nodes.get(person), nodes.get(other), false));
          row.set(CyNetwork.NAME, ties.name(person) + " (knows) " + ties.name(other));
          if (ties.weighted()) {
            row.set(WEIGHT, contacts.weight(slot));
          }
        }
      }
    }
  }

  private void addView(Services services, Layout layout) {
    CyNetworkView view = services.get(CyNetworkViewFactory.class).createNetworkView(network);
    for (int person = 0; person < nodes.size(); person++) {
      View<CyNode> node = view.getNodeView(nodes.get(person));
      node.setVisualProperty(BasicVisualLexicon.NODE_X_LOCATION, layout.x(person));
      node.setVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION, layout.y(person));
    }
    services.get(CyNetworkViewManager.class).addNetworkView(view);
    services.get(VisualMappingManager.class).getVisualStyle(view).apply(view);
    CyApplicationManager application = services.get(CyApplicationManager.class);
    application.setCurrentNetwork(network);
    application.setCurrentNetworkView(view);
    // The view has its size only once Swing has laid it out.
    SwingUtilities.invokeLater(view::fitContent);
  }
}
