package org.stableinfluence.app.importing;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.cytoscape.io.CyFileFilter;
import org.cytoscape.io.DataCategory;
import org.cytoscape.io.read.InputStreamTaskFactory;
import org.cytoscape.io.util.StreamUtil;
import org.cytoscape.work.TaskIterator;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.Format;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.input.Cells;

/**
 * One format for {@code File > Import > Network}. It goes by a file's content, since plain tables
 * end in .net and .dat too, and those stay with Cytoscape's own importer.
 */
record ImportFilter(Services services, Format format, String title, Set<String> endings)
    implements CyFileFilter, InputStreamTaskFactory {
  @Override
  public boolean accepts(URI uri, DataCategory category) {
    if (category != DataCategory.NETWORK) {
      return false;
    }
    // Like Cytoscape's own filters, it fetches an address only if the ending makes that worth it.
    boolean local = "file".equals(uri.getScheme());
    if (!local
        && endings.stream().noneMatch(ending -> Cells.key(uri.toString()).endsWith("." + ending))) {
      return false;
    }
    try (InputStream in =
        local
            ? Files.newInputStream(Path.of(uri))
            : services.get(StreamUtil.class).getInputStream(uri.toURL())) {
      return accepts(in, category);
    } catch (IOException | IllegalArgumentException | IllegalStateException unreadable) {
      return false;
    }
  }

  @Override
  public boolean accepts(InputStream stream, DataCategory category) {
    try {
      return category == DataCategory.NETWORK && NetworkFiles.announcedFormat(stream) == format;
    } catch (IOException unreadable) {
      return false;
    }
  }

  /**
   * Cytoscape's table importer accepts any file, and yields only to an ending in the exact case.
   */
  @Override
  public Set<String> getExtensions() {
    return endings.stream()
        .flatMap(ending -> Stream.of(ending, ending.toUpperCase(Locale.ROOT)))
        .collect(Collectors.toSet());
  }

  @Override
  public Set<String> getContentTypes() {
    return Set.of("text/plain");
  }

  @Override
  public String getDescription() {
    return endings.stream().sorted().collect(Collectors.joining(", *.", title + " files (*.", ")"));
  }

  @Override
  public DataCategory getDataCategory() {
    return DataCategory.NETWORK;
  }

  @Override
  public CyFileFilter getFileFilter() {
    return this;
  }

  @Override
  public TaskIterator createTaskIterator(InputStream stream, String name) {
    // Cytoscape gives a name or a whole address, depending on who asks.
    String fileName = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return new TaskIterator(new FilterReader(services, stream, fileName));
  }

  @Override
  public boolean isReady(InputStream stream, String name) {
    return true;
  }
}
