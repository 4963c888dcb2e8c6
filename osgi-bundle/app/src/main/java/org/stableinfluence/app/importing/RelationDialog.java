package org.stableinfluence.app.importing;

import java.util.ArrayList;
import java.util.List;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.stableinfluence.format.RelationNeededException;
import org.stableinfluence.model.BadInputException;

/** Asks which relation to read. Nothing is chosen at first, so a script never gets one unasked. */
public final class RelationDialog extends AskingTask {
  private static final String UNCHOSEN = "(choose)";

  private final RelationNeededException question;
  private final Attempt attempt;

  @Tunable(
      description = "Ties to import:",
      tooltip = "Only one kind of tie can carry influence at a time. \"all\" joins them.",
      context = "gui")
  public ListSingleSelection<String> relation;

  RelationDialog(RelationNeededException question, Attempt attempt) {
    this.question = question;
    this.attempt = attempt;
    List<String> choices = new ArrayList<>(List.of(UNCHOSEN));
    choices.addAll(question.choices());
    this.relation = new ListSingleSelection<>(choices);
    relation.setSelectedValue(UNCHOSEN);
  }

  @ProvidesTitle
  public String getTitle() {
    return question.finding();
  }

  @Override
  public void run(TaskMonitor monitor) throws Exception {
    monitor.setTitle("Import Network");
    if (relation.getSelectedValue().equals(UNCHOSEN)) {
      throw new BadInputException(
          FileImport.reworded(question).getMessage()
              + " Choose it in the dialog, or use the command \"influence import\".",
          question);
    }
    attempt(attempt, relation.getSelectedValue(), monitor);
  }
}
