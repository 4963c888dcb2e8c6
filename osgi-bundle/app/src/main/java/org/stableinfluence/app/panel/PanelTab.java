package org.stableinfluence.app.panel;

import java.awt.Component;
import java.awt.GraphicsEnvironment;
import java.util.List;
import java.util.Optional;
import javax.swing.Icon;
import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.application.swing.CytoPanel;
import org.cytoscape.application.swing.CytoPanelComponent;
import org.cytoscape.application.swing.CytoPanelComponent2;
import org.cytoscape.application.swing.CytoPanelName;
import org.cytoscape.application.swing.CytoPanelState;
import org.stableinfluence.app.exporting.FigureDialog;
import org.stableinfluence.app.exporting.ReportExport;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.platform.Action;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.app.workbench.Workspace;
import org.stableinfluence.figure.Symbols;

/** The panel as a tab of Cytoscape's control panel. */
public final class PanelTab implements CytoPanelComponent2 {
  private final CySwingApplication desktop;
  private final Mediator mediator;
  private final SidePanel panel;
  private final StudiesView studies;

  private PanelTab(CySwingApplication desktop, Workspace workspace) {
    this.desktop = desktop;
    mediator = new Mediator(workspace);
    studies = new StudiesView(workspace);
    workspace.services().onStop(() -> EventThread.run(studies::close));
    panel =
        new SidePanel(
            mediator, new Dialogs(workspace, mediator.intents()), List.of(studies.section()));
  }

  /** Adds the panel until the app stops. It does nothing when Cytoscape runs headless. */
  public static void install(Workspace workspace) {
    Services services = workspace.services();
    Optional<CySwingApplication> desktop = services.find(CySwingApplication.class);
    if (desktop.isEmpty() || GraphicsEnvironment.isHeadless()) {
      return;
    }
    PanelTab tab = EventThread.call(() -> new PanelTab(desktop.get(), workspace));
    services.register(CytoPanelComponent.class, tab);
    services.onStop(() -> EventThread.run(tab.mediator::close));
    EventThread.run(() -> tab.mediator.state().callsForAttention.listen(tab::bringForward));
    Action.onSwing(() -> tab.bringForwardFor(tab.panel::transferFocus))
        .menu("Show Panel", 0, "Set up, run and explore the model in one place")
        .register(services);
    Action.onSwing(() -> workspace.current().ifPresent(FigureDialog::open))
        .menu("Export Figure...", 21, "The network with a legend, as SVG or PNG for print")
        .needsNetwork()
        .register(services);
    Action.onSwing(() -> workspace.current().ifPresent(ReportExport::open))
        .menu("Export Report...", 22, ReportExport.TIP)
        .needsNetwork()
        .register(services);
  }

  private void bringForwardFor(Runnable action) {
    bringForward();
    action.run();
  }

  private void bringForward() {
    CytoPanel side = desktop.getCytoPanel(getCytoPanelName());
    int index = side.indexOfComponent(panel);
    if (index >= 0 && !panel.isShowing()) {
      if (side.getState() == CytoPanelState.HIDE) {
        side.setState(CytoPanelState.DOCK);
      }
      side.setSelectedIndex(index);
    }
  }

  @Override
  public String getIdentifier() {
    return "org.stableinfluence.panel";
  }

  @Override
  public Component getComponent() {
    return panel;
  }

  @Override
  public CytoPanelName getCytoPanelName() {
    return CytoPanelName.WEST;
  }

  @Override
  public String getTitle() {
    return "Stable Influence";
  }

  @Override
  public Icon getIcon() {
    return new LookIcon(Symbols.SEED);
  }
}
