package org.cytoscape.view.presentation.annotations;

import java.util.Map;

public interface Annotation {
  default String getName() {
    return null;
  }

  default double getX() {
    return 0;
  }

  default double getY() {
    return 0;
  }

  void setZ(double z);

  Map<String, String> getArgMap();
}
