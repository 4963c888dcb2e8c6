package org.stableinfluence.app.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.Preview;
import org.stableinfluence.format.RelationNeededException;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Network;
import org.stableinfluence.text.Words;

/**
 * What was made of the chosen files, in the dialog's words.
 *
 * @param counts the people and ties as the panel will count them; empty if there is no network
 */
record ImportPreview(
    Preview preview,
    List<String> sheets,
    List<String> peopleSheets,
    String counts,
    List<String> notes) {
  private static final int EXAMPLES = 3;

  /** Reads the files whole, so it belongs off Swing's thread. */
  static ImportPreview of(Path file, ImportChoice choice) {
    Preview preview = NetworkFiles.preview(file, choice.people(), choice.options());
    List<String> sheets = NetworkFiles.sheets(file);
    Path people = choice.people();
    List<String> peopleSheets =
        people != null
            ? NetworkFiles.sheets(people)
            : sheets.size() < 2
                ? List.of()
                : Stream.concat(Stream.of(Description.NONE), sheets.stream()).toList();
    NetworkData data = preview.network();
    if (data == null) {
      return new ImportPreview(
          withLikelyRoles(preview, file, choice), sheets, peopleSheets, "", List.of());
    }
    // Thresholds and costs are checked later, in the panel.
    NetworkData bare = data.withPeople(data.names(), Table.EMPTY, List.of());
    Network network = ModelInput.from(bare, ModelOptions.DEFAULT).population().network();
    List<String> ties =
        IntStream.range(0, Math.min(EXAMPLES, data.edgeCount()))
            .mapToObj(
                edge ->
                    data.names().get(data.source(edge))
                        + " – "
                        + data.names().get(data.target(edge)))
            .toList();
    List<String> notes = new ArrayList<>();
    data.notes().forEach(note -> notes.add(note.replace("node table", "table of people")));
    if (data.edgeCount() != network.ties()) {
      notes.add(
          "The file's %s make %s: a pair counts once, whoever named whom, and nobody is tied to themselves. You can let direction count later, in the panel."
              .formatted(
                  Words.count(data.edgeCount(), "edge", "edges"),
                  Words.count(network.ties(), "tie", "ties")));
    }
    if (!data.people().names().isEmpty()) {
      notes.add(0, "Data on each person: " + Words.examples(data.people().names(), 8) + ".");
    }
    if (!ties.isEmpty()) {
      notes.add(0, "The first ties: " + String.join(";  ", ties) + ".");
    }
    return new ImportPreview(
        preview,
        sheets,
        peopleSheets,
        Words.people(network.size()) + " and " + Words.count(network.ties(), "tie", "ties"),
        notes);
  }

  /** Until a relation is chosen its columns are not known, so those of the first are shown. */
  private static Preview withLikelyRoles(Preview open, Path file, ImportChoice choice) {
    if (open.columns().isEmpty() || !(open.problem() instanceof RelationNeededException question)) {
      return open;
    }
    Preview likely =
        NetworkFiles.preview(file, null, choice.with(question.answers().get(0)).options());
    return new Preview(
        likely.header(),
        likely.columns(),
        likely.roles(),
        likely.rows(),
        open.proposal(),
        open.relations(),
        null,
        question);
  }
}
