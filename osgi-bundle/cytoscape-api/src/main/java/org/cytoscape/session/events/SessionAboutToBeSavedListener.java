package org.cytoscape.session.events;

public interface SessionAboutToBeSavedListener {
  void handleEvent(SessionAboutToBeSavedEvent event);
}
