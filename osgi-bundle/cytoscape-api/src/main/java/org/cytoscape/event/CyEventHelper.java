package org.cytoscape.event;

public interface CyEventHelper {
  void flushPayloadEvents();
}
