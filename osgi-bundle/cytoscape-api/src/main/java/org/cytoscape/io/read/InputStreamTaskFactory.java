package org.cytoscape.io.read;

import java.io.InputStream;
import org.cytoscape.io.CyFileFilterProvider;
import org.cytoscape.work.TaskIterator;

public interface InputStreamTaskFactory extends CyFileFilterProvider {
  TaskIterator createTaskIterator(InputStream stream, String name);

  boolean isReady(InputStream stream, String name);
}
