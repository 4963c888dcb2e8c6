package org.cytoscape.model.events;

import java.util.Set;
import org.cytoscape.event.AbstractCyEvent;
import org.cytoscape.model.CyTable;

public final class RowsSetEvent extends AbstractCyEvent<CyTable> {
  public native Set<String> getColumns();
}
