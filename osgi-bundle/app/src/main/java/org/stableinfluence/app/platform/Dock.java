package org.stableinfluence.app.platform;

import org.cytoscape.application.swing.CySwingApplication;
import org.cytoscape.application.swing.CytoPanel;
import org.cytoscape.application.swing.CytoPanelName;
import org.cytoscape.application.swing.CytoPanelState;

/** Where the app's panels stand on the desktop. */
public enum Dock {
  QUESTION(CytoPanelName.WEST, "org.stableinfluence.panel"),
  RESULTS(CytoPanelName.EAST, "org.stableinfluence.results");

  private final CytoPanelName side;
  private final String identifier;

  Dock(CytoPanelName side, String identifier) {
    this.side = side;
    this.identifier = identifier;
  }

  public CytoPanelName side() {
    return side;
  }

  public String identifier() {
    return identifier;
  }

  /** For Swing's thread. */
  public void bringForward(Services services) {
    CytoPanel tabs = services.get(CySwingApplication.class).getCytoPanel(side);
    int index = tabs.indexOfComponent(identifier);
    if (index >= 0) {
      if (tabs.getState() == CytoPanelState.HIDE) {
        tabs.setState(CytoPanelState.DOCK);
      }
      tabs.setSelectedIndex(index);
    }
  }
}
