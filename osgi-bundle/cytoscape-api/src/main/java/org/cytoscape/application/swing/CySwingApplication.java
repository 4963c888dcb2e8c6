package org.cytoscape.application.swing;

import javax.swing.JFrame;

public interface CySwingApplication {
  JFrame getJFrame();

  CytoPanel getCytoPanel(CytoPanelName name);
}
