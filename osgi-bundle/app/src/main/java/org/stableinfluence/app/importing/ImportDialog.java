package org.stableinfluence.app.importing;

import java.io.File;
import java.util.List;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.TunableValidator;
import org.cytoscape.work.util.ListSingleSelection;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.command.DialogTask;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.Format;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.ReadOptions.Header;
import org.stableinfluence.model.BadInputException;

/** The menu item Import Matrix or Survey. */
public final class ImportDialog extends AskingTask implements TunableValidator {

  private static final String MORE = "If the file is not read as you expect";

  /** One entry of a list: a value under a name in plain words. */
  public record Option<T>(String label, T value) {
    @Override
    public String toString() {
      return label;
    }
  }

  private final Services services;

  @Tunable(
      description = "Ties:",
      tooltip =
          "A matrix, a row for each respondent with those they named, or a row for each pair. Save spreadsheets as CSV.",
      params = "input=true",
      gravity = 1,
      context = "gui")
  public @Nullable File file;

  @Tunable(
      description = "Node table (optional):",
      tooltip = "A row for each person: a name column, and attributes such as alpha and cost.",
      params = "input=true",
      gravity = 2,
      context = "gui")
  public @Nullable File nodeTable;

  @Tunable(
      description = "Format:",
      tooltip = "What the rows of the file stand for.",
      groups = MORE,
      gravity = 3,
      context = "gui")
  public ListSingleSelection<Option<Format>> format =
      new ListSingleSelection<>(
          List.of(
              new Option<>("Detect", Format.AUTO),
              new Option<>("Matrix: a row and a column for each person", Format.MATRIX),
              new Option<>("Nominations: a row for each respondent", Format.NOMINATIONS),
              new Option<>("Edge list: a row for each tie or pair", Format.EDGE_LIST)));

  @Tunable(
      description = "Header:",
      tooltip = "Whether the first row of an edge list or nomination list names its columns.",
      groups = MORE,
      gravity = 4,
      context = "gui")
  public ListSingleSelection<Option<Header>> header =
      new ListSingleSelection<>(
          List.of(
              new Option<>("Detect", Header.AUTO),
              new Option<>("Yes: the first row names the columns", Header.YES),
              new Option<>("No: the first row is data", Header.NO)));

  @Tunable(
      description = "Relation:",
      tooltip = "Leave this empty to be asked, if the file holds several kinds of tie.",
      groups = MORE,
      gravity = 5,
      context = "gui")
  public String relation = "";

  @Tunable(
      description = "Encoding:",
      tooltip = "Only if accents come out wrong: a character set such as windows-1250.",
      groups = MORE,
      gravity = 6,
      context = "gui")
  public String encoding = "";

  ImportDialog(Services services) {
    this.services = services;
  }

  @ProvidesTitle
  public String getTitle() {
    return "Import Matrix or Survey";
  }

  @Override
  public ValidationState getValidationState(Appendable message) {
    return DialogTask.validate(this::requireFile, message);
  }

  private File requireFile() {
    if (file == null) {
      throw new BadInputException("Choose the file with the ties.");
    }
    return file;
  }

  @Override
  public void run(TaskMonitor monitor) throws Exception {
    monitor.setTitle(getTitle());
    File ties = requireFile();
    File people = nodeTable;

    ReadOptions options =
        ReadOptions.DEFAULT
            .withFormat(format.getSelectedValue().value())
            .withHeader(header.getSelectedValue().value())
            .withEncoding(encoding);
    attempt(
        (chosen, asked) ->
            new FileImport(
                    ties.toPath(),
                    people == null ? null : people.toPath(),
                    options.withRelation(chosen))
                .run(services, asked),
        relation,
        monitor);
  }
}
