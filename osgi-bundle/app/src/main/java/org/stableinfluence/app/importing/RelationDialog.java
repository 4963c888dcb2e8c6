package org.stableinfluence.app.importing;

import java.util.ArrayList;
import java.util.List;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.app.command.DialogTask;
import org.stableinfluence.format.RelationNeededException;
import org.stableinfluence.model.BadInputException;

/** Asks which relation to read. Nothing is chosen at first, so a script never gets one unasked. */
public final class RelationDialog extends AskingTask {
  private final String unchosen;

  private final RelationNeededException question;
  private final Attempt attempt;

  @Tunable(
      description = "Ties to import:",
      tooltip = "The kind of tie that carries influence.",
      context = "gui")
  public ListSingleSelection<String> relation;

  RelationDialog(RelationNeededException question, Attempt attempt) {
    this.question = question;
    this.attempt = attempt;
    this.unchosen = question.finding() + ". Choose...";
    List<String> choices = new ArrayList<>(List.of(unchosen));
    question.choices().stream().map(DialogTask::listed).forEach(choices::add);
    this.relation = new ListSingleSelection<>(choices);
    relation.setSelectedValue(unchosen);
  }

  @ProvidesTitle
  public String getTitle() {
    return "Import Network";
  }

  @Override
  public void run(TaskMonitor monitor) throws Exception {
    monitor.setTitle(getTitle());
    if (relation.getSelectedValue().equals(unchosen)) {
      throw new BadInputException(
          FileImport.reworded(question).getMessage()
              + " Choose it in the dialog, or use the command \"influence import\".",
          question);
    }
    attempt(attempt, relation.getSelectedValue().strip(), monitor);
  }
}
