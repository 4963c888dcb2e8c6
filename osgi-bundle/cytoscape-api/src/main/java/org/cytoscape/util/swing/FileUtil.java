package org.cytoscape.util.swing;

import java.awt.Component;
import java.io.File;
import java.util.Collection;

public interface FileUtil {
  int LOAD = 0;
  int SAVE = 1;

  File getFile(
      Component parent,
      String title,
      int mode,
      String folder,
      String name,
      String approveText,
      Collection<FileChooserFilter> filters);
}
