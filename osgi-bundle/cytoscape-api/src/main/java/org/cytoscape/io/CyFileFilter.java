package org.cytoscape.io;

import java.io.InputStream;
import java.net.URI;
import java.util.Set;

public interface CyFileFilter {
  boolean accepts(URI uri, DataCategory category);

  boolean accepts(InputStream stream, DataCategory category);

  Set<String> getExtensions();

  Set<String> getContentTypes();

  String getDescription();

  DataCategory getDataCategory();
}
