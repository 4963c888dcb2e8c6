package org.stableinfluence.app.panel.widgets;

import java.awt.Component;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javax.swing.SwingUtilities;
import org.cytoscape.util.swing.FileChooserFilter;
import org.cytoscape.util.swing.FileUtil;
import org.stableinfluence.app.platform.Services;

/** Cytoscape's own dialog for naming a file to write. It asks before a file is replaced. */
public final class SaveDialog {
  private SaveDialog() {}

  /**
   * Returns nothing if the user cancels.
   *
   * @param suggestion a file name, whose ending the chosen name gets too
   */
  public static Optional<Path> ask(
      Services services, Component owner, String title, String suggestion) {
    String ending = suggestion.substring(suggestion.lastIndexOf('.') + 1);
    List<FileChooserFilter> kinds =
        List.of(new FileChooserFilter(ending.toUpperCase(Locale.ROOT) + " file", ending));
    Window window = owner instanceof Window own ? own : SwingUtilities.getWindowAncestor(owner);
    File file =
        services
            .get(FileUtil.class)
            .getFile(window, title, FileUtil.SAVE, null, suggestion, null, kinds);
    return Optional.ofNullable(file).map(File::toPath);
  }
}
