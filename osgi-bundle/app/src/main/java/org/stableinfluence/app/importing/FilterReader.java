package org.stableinfluence.app.importing;

import java.io.InputStream;
import java.util.Objects;
import java.util.stream.Stream;
import org.cytoscape.io.read.CyNetworkReader;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.TaskMonitor;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.NetworkData;

/** Reads a file for one of the import filters. Cytoscape then adds the network and its view. */
public final class FilterReader extends AskingTask implements CyNetworkReader {
  private final Services services;
  private final InputStream stream;
  private final String name;
  private volatile @Nullable ImportedNetwork imported;

  FilterReader(Services services, InputStream stream, String name) {
    this.services = services;
    this.stream = stream;
    this.name = name;
  }

  @Override
  public void run(TaskMonitor monitor) throws Exception {
    monitor.setTitle("Import Network");
    byte[] bytes;
    try (stream) {
      bytes = NetworkFiles.content(stream, name);
    }
    attempt(
        (relation, asked) -> {
          ReadOptions options = ReadOptions.DEFAULT.withRelation(relation);
          NetworkData data = FileImport.worded(() -> NetworkFiles.read(bytes, name, options));
          imported = ImportedNetwork.of(services, data, name, asked);
        },
        "",
        monitor);
  }

  @Override
  public CyNetwork[] getNetworks() {
    return Stream.ofNullable(imported).map(ImportedNetwork::network).toArray(CyNetwork[]::new);
  }

  @Override
  public CyNetworkView buildCyNetworkView(CyNetwork network) {
    return Objects.requireNonNull(imported).view();
  }
}
