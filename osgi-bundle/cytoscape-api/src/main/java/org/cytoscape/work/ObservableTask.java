package org.cytoscape.work;

import java.util.List;

public interface ObservableTask extends Task {
  <R> R getResults(Class<? extends R> type);

  List<Class<?>> getResultClasses();
}
