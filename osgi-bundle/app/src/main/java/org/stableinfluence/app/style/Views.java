package org.stableinfluence.app.style;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.cytoscape.model.CyRow;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.view.model.CyNetworkViewManager;
import org.cytoscape.view.model.View;
import org.cytoscape.view.presentation.property.BasicVisualLexicon;
import org.cytoscape.view.vizmap.VisualMappingManager;
import org.cytoscape.view.vizmap.VisualPropertyDependency;
import org.cytoscape.view.vizmap.VisualStyle;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.figure.Legend;
import org.stableinfluence.figure.Symbol;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.Network;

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
      if (!worn.getTitle().startsWith(ColumnStyle.RUN.title())) {
        usersStyle = worn;
      }
      swap(view, style.in(services), edit);
    }
  }

  /** Switches the views that show a run back to the style they had, or else to the default. */
  public void takeOff(Edit edit) {
    VisualStyle own =
        usersStyle != null && styles().getAllVisualStyles().contains(usersStyle)
            ? usersStyle
            : styles().getDefaultVisualStyle();
    for (CyNetworkView view : views()) {
      if (wears(view, ColumnStyle.RUN)) {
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
  public void draw(Legend legend, Roster roster) {
    List<Trait<?>> traits = Trait.all();
    for (CyNetworkView view : views()) {
      eachNode(
          view,
          node ->
              roster
                  .person(node.getModel())
                  .ifPresent(
                      person ->
                          traits.forEach(
                              trait -> trait.paint(node, legend.symbols().get(person)))));
    }
  }

  public boolean exist() {
    return !views().isEmpty();
  }

  public boolean wears(ColumnStyle style) {
    return views().stream().anyMatch(view -> wears(view, style));
  }

  /** The style, or its forerunner of release 1.0. */
  private boolean wears(CyNetworkView view, ColumnStyle style) {
    return List.of(style.title(), style.title() + ColumnStyle.FIRST_RELEASE)
        .contains(styles().getVisualStyle(view).getTitle());
  }

  /** With any changes that the user has made to the symbols in the app's style. */
  public Legend restyled(Legend legend) {
    Map<Symbol, Symbol> known = new HashMap<>();
    return views().stream()
        .filter(view -> wears(view, ColumnStyle.RUN))
        .findFirst()
        .map(styles()::getVisualStyle)
        .map(
            style ->
                legend.restyled(
                    symbol -> known.computeIfAbsent(symbol, same -> Trait.restyled(symbol, style))))
        .orElse(legend);
  }

  public boolean hasLegend() {
    return legends().anyMatch(CanvasLegend::isShown);
  }

  public void showLegend(Legend legend, Network ties) {
    legends().forEach(canvas -> canvas.show(legend, ties));
  }

  public void hideLegend() {
    legends().forEach(CanvasLegend::remove);
  }

  private Stream<CanvasLegend> legends() {
    return views().stream().map(view -> new CanvasLegend(services, view));
  }

  public void fit() {
    views().forEach(CyNetworkView::fitContent);
  }

  /** Absent without a view, if someone has been deleted since, or if it was never laid out. */
  public Optional<Layout> layout(Roster roster, int people) {
    Optional<CyNetworkView> view = views().stream().findFirst();
    List<Layout.Position> positions = new ArrayList<>();
    for (int person = 0; person < people; person++) {
      CyNode node = network.getNode(roster.suid(person));
      View<CyNode> drawn = node == null || view.isEmpty() ? null : view.get().getNodeView(node);
      if (drawn == null) {
        return Optional.empty();
      }
      positions.add(
          new Layout.Position(
              drawn.getVisualProperty(BasicVisualLexicon.NODE_X_LOCATION),
              drawn.getVisualProperty(BasicVisualLexicon.NODE_Y_LOCATION)));
    }
    return Layout.ifUsable(positions);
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
