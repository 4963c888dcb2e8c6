package org.stableinfluence.app.workbench;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.cytoscape.model.CyColumn;
import org.cytoscape.model.CyIdentifiable;
import org.cytoscape.model.CyRow;
import org.cytoscape.model.CyTable;
import org.stableinfluence.app.network.NodeColumn;
import org.stableinfluence.app.run.Answer;
import org.stableinfluence.app.run.Run;
import org.stableinfluence.input.Attribute;

/**
 * Cytoscape's Undo brings back a deleted node or edge without the cells that belong to one network:
 * its results, its lock and its subsidy. They are kept here, and put back.
 */
final class DeletedCells {
  private record Kept(Optional<Answer> shown, Map<String, Object> cells) {}

  private final Workbench workbench;
  private final Map<Long, Kept> kept = new ConcurrentHashMap<>();

  DeletedCells(Workbench workbench) {
    this.workbench = workbench;
  }

  void keep(Collection<? extends CyIdentifiable> leaving, CyTable table) {
    List<String> columns =
        table.getColumns().stream()
            .map(CyColumn::getName)
            .filter(name -> name.startsWith(Attribute.NAMESPACE))
            .toList();
    for (CyIdentifiable item : leaving) {
      Map<String, Object> cells = new HashMap<>();
      if (table.rowExists(item.getSUID())) {
        CyRow row = table.getRow(item.getSUID());
        columns.forEach(name -> cells.compute(name, (same, none) -> row.getRaw(name)));
      }
      if (!cells.isEmpty()) {
        kept.put(item.getSUID(), new Kept(shown(), cells));
      }
    }
  }

  /** Results come back only while the same run is shown. */
  void restore(Collection<? extends CyIdentifiable> returning, CyTable table) {
    for (CyIdentifiable item : returning) {
      Kept old = kept.remove(item.getSUID());
      if (old != null && table.rowExists(item.getSUID())) {
        CyRow row = table.getRow(item.getSUID());
        old.cells.forEach(
            (name, value) -> {
              CyColumn column = table.getColumn(name);
              if (column != null
                  && column.getType().isInstance(value)
                  && row.getRaw(name) == null
                  && (old.shown.equals(shown()) || !NodeColumn.isResult(name))) {
                row.set(name, value);
              }
            });
      }
    }
  }

  private Optional<Answer> shown() {
    return workbench.shown().map(Run::answer);
  }
}
