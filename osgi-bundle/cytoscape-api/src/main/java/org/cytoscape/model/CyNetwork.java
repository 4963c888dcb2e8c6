package org.cytoscape.model;

import java.util.List;

public interface CyNetwork extends CyIdentifiable {
  String NAME = "name";
  String SELECTED = "selected";
  String LOCAL_ATTRS = "LOCAL_ATTRS";
  String HIDDEN_ATTRS = "HIDDEN";

  CyNode addNode();

  CyEdge addEdge(CyNode source, CyNode target, boolean directed);

  CyNode getNode(long suid);

  int getNodeCount();

  int getEdgeCount();

  List<CyNode> getNodeList();

  List<CyEdge> getEdgeList();

  CyTable getDefaultNetworkTable();

  CyTable getDefaultNodeTable();

  CyTable getDefaultEdgeTable();

  CyTable getTable(Class<? extends CyIdentifiable> type, String namespace);

  CyRow getRow(CyIdentifiable entry);
}
