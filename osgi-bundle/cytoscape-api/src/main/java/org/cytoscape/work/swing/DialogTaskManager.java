package org.cytoscape.work.swing;

import org.cytoscape.work.TaskManager;

public interface DialogTaskManager extends TaskManager<javax.swing.JDialog, java.awt.Window> {}
