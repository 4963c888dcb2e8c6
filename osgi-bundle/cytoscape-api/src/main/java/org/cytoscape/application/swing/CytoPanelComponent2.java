package org.cytoscape.application.swing;

public interface CytoPanelComponent2 extends CytoPanelComponent {
  String getIdentifier();
}
