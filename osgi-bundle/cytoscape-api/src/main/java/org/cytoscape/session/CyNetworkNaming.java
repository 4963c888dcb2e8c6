package org.cytoscape.session;

public interface CyNetworkNaming {
  String getSuggestedNetworkTitle(String title);
}
