package org.stableinfluence.app.network;

import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.platform.Edit;
import org.stableinfluence.estimate.ThresholdOrigin;
import org.stableinfluence.input.Cells;

/** Keeps a {@link ThresholdOrigin} in the network's hidden table, which sessions save. */
public final class KeptOrigin {
  private KeptOrigin() {}

  /** Empty if there is none. */
  public static String of(CyNetwork network) {
    CyTable hidden = hidden(network);
    return hidden.getColumn(ThresholdOrigin.COLUMN) == null
        ? ""
        : Cells.text(hidden.getRow(network.getSUID()).getRaw(ThresholdOrigin.COLUMN));
  }

  public static void write(CyNetwork network, String origin, Edit edit) {
    String before = of(network);
    if (!origin.equals(before)) {
      edit.take(() -> set(network, origin), () -> set(network, before));
    }
  }

  private static void set(CyNetwork network, String origin) {
    CyTable hidden = hidden(network);
    if (hidden.getColumn(ThresholdOrigin.COLUMN) == null) {
      hidden.createColumn(ThresholdOrigin.COLUMN, String.class, false);
    }
    hidden.getRow(network.getSUID()).set(ThresholdOrigin.COLUMN, origin);
  }

  private static CyTable hidden(CyNetwork network) {
    return network.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
  }
}
