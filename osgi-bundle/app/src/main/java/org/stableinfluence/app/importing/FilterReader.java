package org.stableinfluence.app.importing;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.cytoscape.io.read.CyNetworkReader;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.view.model.CyNetworkView;
import org.cytoscape.work.AbstractTask;
import org.cytoscape.work.ProvidesTitle;
import org.cytoscape.work.TaskMonitor;
import org.cytoscape.work.Tunable;
import org.cytoscape.work.util.ListSingleSelection;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.command.DialogTask;
import org.stableinfluence.app.platform.Services;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.model.BadInputException;

/** Reads a file for one of the import filters. Cytoscape then adds the network and its view. */
public final class FilterReader extends AbstractTask implements CyNetworkReader {
  private static final String TITLE = "Import Network";

  private final Services services;
  private final InputStream stream;
  private final String name;
  private volatile @Nullable ImportedNetwork imported;

  FilterReader(Services services, InputStream stream, String name) {
    this.services = services;
    this.stream = stream;
    this.name = name;
  }

  @Override
  public void run(TaskMonitor monitor) throws IOException {
    monitor.setTitle(TITLE);
    try (stream) {
      read(NetworkFiles.content(stream, name), ReadOptions.DEFAULT, this, monitor);
    }
  }

  /** A question becomes a task of its own, for which Cytoscape shows a dialog. */
  private void read(byte[] bytes, ReadOptions options, AbstractTask running, TaskMonitor monitor) {
    try {
      imported =
          ImportedNetwork.of(services, NetworkFiles.read(bytes, name, options), name, monitor);
    } catch (AnswerNeededException question) {
      getTaskIterator().insertTasksAfter(running, new QuestionTask(bytes, options, question));
    } catch (BadInputException problem) {
      throw OptionWording.forCommand(problem);
    }
  }

  @Override
  public CyNetwork[] getNetworks() {
    return Stream.ofNullable(imported).map(ImportedNetwork::network).toArray(CyNetwork[]::new);
  }

  @Override
  public CyNetworkView buildCyNetworkView(CyNetwork network) {
    return Objects.requireNonNull(imported).view();
  }

  /** Asks what to read. Nothing is chosen at first, so a script never gets an answer unasked. */
  public final class QuestionTask extends AbstractTask {
    private final byte[] bytes;
    private final ReadOptions options;
    private final AnswerNeededException question;
    private final List<String> labels = new ArrayList<>();

    @Tunable(
        description = "Ties to import:",
        tooltip = "The kind of tie that carries influence.",
        context = "gui")
    public ListSingleSelection<String> answer;

    QuestionTask(byte[] bytes, ReadOptions options, AnswerNeededException question) {
      this.bytes = bytes;
      this.options = options;
      this.question = question;
      labels.add(
          question.finding().replaceFirst("(?s)(\\. |, as |, such ).*|\\.$", "") + ". Choose...");
      question.answers().forEach(one -> labels.add(DialogTask.listed(one.label())));
      answer = new ListSingleSelection<>(labels);
      answer.setSelectedValue(labels.get(0));
    }

    @ProvidesTitle
    public String getTitle() {
      return TITLE;
    }

    @Override
    public void run(TaskMonitor monitor) {
      monitor.setTitle(TITLE);
      int chosen = labels.indexOf(answer.getSelectedValue()) - 1;
      if (chosen < 0) {
        throw new BadInputException(
            OptionWording.forCommand(question).getMessage()
                + " Choose it in the dialog, or use the command \"influence import\".",
            question);
      }
      read(bytes, options.with(question.answers().get(chosen).description()), this, monitor);
    }
  }
}
