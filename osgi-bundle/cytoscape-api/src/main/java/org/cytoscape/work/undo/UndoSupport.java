package org.cytoscape.work.undo;

public interface UndoSupport {
  void postEdit(AbstractCyEdit edit);
}
