package org.stableinfluence.app.style;

import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualPropertyDependency;
import org.cytoscape.view.vizmap.VisualStyle;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.model.Group;

/** Draws results in the views of one network, which may have none. For Swing's thread only. */
public final class Views {
  private final Services services;
  private final CyNetwork network;
  private @Nullable VisualStyle usersStyle;

  public Views(Services services, CyNetwork network) {
    this.services = services;
    this.network = network;
  }

  /** Switches the views to one of the app's styles. The style they had is not changed. */
  public void wear(ColumnStyle style, Edit edit) {
    for (CyNetworkView view : views()) {
      VisualStyle worn = styles().getVisualStyle(view);
      if (!worn.getTitle().startsWith(ColumnStyle.ROLES.title())) {
        usersStyle = worn;
      }
      swap(view, style.in(services), edit);
    }
  }

  /** Switches the views that show roles back to the style they had, or else to the default. */
  public void takeOff(Edit edit) {
    VisualStyle own =
        usersStyle != null && styles().getAllVisualStyles().contains(usersStyle)
            ? usersStyle
            : styles().getDefaultVisualStyle();
    for (CyNetworkView view : views()) {
      if (ColumnStyle.ROLES.title().equals(styles().getVisualStyle(view).getTitle())) {
        swap(view, own, edit);
      }
    }
  }

  /** Draws each node as its style says, at once: a script may export the picture next. */
  public void redraw() {
    List<Trait<?>> traits = Trait.all();
    for (CyNetworkView view : views()) {
      VisualStyle style = styles().getVisualStyle(view);
      // Applying a whole style sets some hundred properties of each node, which is slow.
      boolean traitsSuffice =
          Trait.sizeLock(style).noneMatch(VisualPropertyDependency::isDependencyEnabled);
      eachNode(
          view,
          node -> {
            CyRow row = network.getRow(node.getModel());
            if (traitsSuffice) {
              traits.forEach(trait -> trait.restore(node, style, row));
            } else {
              style.apply(row, node);
            }
          });
    }
  }

  /**
   * Draws one step of a run over the style. It writes no column, since Cytoscape would then restyle
   * every edge too, and it changes only the nodes that differ.
   */
  public void drawStep(Outcome outcome, Roster roster, int step) {
    Group green = outcome.trajectory().greenAt(step);
    Group held = step < outcome.trajectory().subsidizedSteps() ? outcome.seeds() : Group.NOBODY;
    List<Trait<?>> traits = Trait.all();
    for (CyNetworkView view : views()) {
      eachNode(
          view,
          node -> {
            int person = roster.person(node.getModel()).orElse(-1);
            if (person >= 0) {
              NodeLook unaided = green.contains(person) ? NodeLook.GREEN : NodeLook.BROWN;
              NodeLook look = held.contains(person) ? NodeLook.SUBSIDIZED : unaided;
              traits.forEach(trait -> trait.paint(node, look));
            }
          });
    }
  }

  private void eachNode(CyNetworkView view, Consumer<View<CyNode>> draw) {
    network.getNodeList().stream().map(view::getNodeView).filter(Objects::nonNull).forEach(draw);
    view.updateView();
  }

  private void swap(CyNetworkView view, VisualStyle style, Edit edit) {
    VisualStyle before = styles().getVisualStyle(view);
    if (!style.equals(before)) {
      edit.take(() -> set(view, style), () -> set(view, before));
    }
  }

  private void set(CyNetworkView view, VisualStyle style) {
    if (views().contains(view) && styles().getAllVisualStyles().contains(style)) {
      styles().setVisualStyle(style, view);
      style.apply(view);
    }
  }

  private Collection<CyNetworkView> views() {
    return services.get(CyNetworkViewManager.class).getNetworkViews(network);
  }

  private VisualMappingManager styles() {
    return services.get(VisualMappingManager.class);
  }
}
