package org.stableinfluence.app.importing;

import org.cytoscape.work.AbstractTask;
import org.cytoscape.work.TaskMonitor;
import org.stableinfluence.format.RelationNeededException;

/** An import that, when a file holds several relations, has the user asked and tries again. */
public abstract class AskingTask extends AbstractTask {
  /** Imports the given relation, or whatever the file holds if it is empty. */
  interface Attempt {
    void run(String relation, TaskMonitor monitor) throws Exception;
  }

  final void attempt(Attempt attempt, String relation, TaskMonitor monitor) throws Exception {
    try {
      attempt.run(relation, monitor);
    } catch (RelationNeededException question) {
      getTaskIterator().insertTasksAfter(this, new RelationDialog(question, attempt));
    }
  }
}
