package org.cytoscape.session.events;

public interface SessionLoadedListener {
  void handleEvent(SessionLoadedEvent event);
}
