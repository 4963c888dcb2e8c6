package org.cytoscape.util.swing;

public final class FileChooserFilter {
  public FileChooserFilter(String description, String extension) {}
}
