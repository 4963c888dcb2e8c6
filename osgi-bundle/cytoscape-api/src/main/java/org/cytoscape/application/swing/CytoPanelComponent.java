package org.cytoscape.application.swing;

import java.awt.Component;
import javax.swing.Icon;

public interface CytoPanelComponent {
  Component getComponent();

  CytoPanelName getCytoPanelName();

  String getTitle();

  Icon getIcon();
}
