package org.cytoscape.work.json;

public interface JSONResult {
  String getJSON();
}
