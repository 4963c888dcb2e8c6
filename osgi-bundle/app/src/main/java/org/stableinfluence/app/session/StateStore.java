package org.stableinfluence.app.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.network.NodeKeys;
import org.stableinfluence.app.run.History;

/**
 * Keeps one network's history in its hidden table, which Cytoscape saves and reopens even where the
 * app is not installed. State that cannot be read stays in its column untouched, and the history
 * goes to the next: {@code Influence::state}, then {@code Influence::state 2}, and so on.
 */
public final class StateStore {
  private static final String FIRST_COLUMN = "Influence::state";

  private final CyNetwork network;
  private final List<String> warnings = new ArrayList<>();
  private String column = FIRST_COLUMN;
  private History loaded = History.EMPTY;

  /** Reads what the network holds. */
  public StateStore(CyNetwork network) {
    this.network = network;
    for (int next = 2; !load(); next++) {
      column = FIRST_COLUMN + " " + next;
    }
  }

  /** What was read; empty if there was nothing readable. */
  public History loaded() {
    return loaded;
  }

  /** Sentences on saved state that could not be read. */
  public List<String> warnings() {
    return warnings.stream().distinct().toList();
  }

  public void save(History history) {
    boolean present = table().getColumn(column) != null;
    if (present || !history.equals(History.EMPTY)) {
      String text = SavedState.write(history, NodeKeys.assign(network));
      if (!present) {
        table().createColumn(column, String.class, false);
      }
      table().getRow(network.getSUID()).set(column, text);
    }
  }

  private boolean load() {
    CyColumn present = table().getColumn(column);
    if (present == null) {
      return true;
    }
    String text = Objects.toString(table().getRow(network.getSUID()).getRaw(column), "");
    if (text.isEmpty()) {
      return present.getType() == String.class;
    }
    try {
      loaded = SavedState.read(text, version -> NodeKeys.suids(network, version));
      return true;
    } catch (SavedState.UnreadableException e) {
      warnings.add(
          "Settings and runs saved with this network %s. What was saved stays in the session untouched, and the result columns are not affected."
              .formatted(e.getMessage()));
      return false;
    }
  }

  private CyTable table() {
    return network.getTable(CyNetwork.class, CyNetwork.HIDDEN_ATTRS);
  }
}
