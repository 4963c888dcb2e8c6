package org.stableinfluence.format;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.input.Cells;

/** Reads Cytoscape's simple interaction format: a source, a relation, and any number of targets. */
final class SifReader {
  private SifReader() {}

  static Draft read(TextFile file) throws IOException {
    Draft draft = new Draft(file, Draft.Kind.PAIRS);
    Roster roster = new Roster(file);
    ColumnDraft interactions = draft.edges().column("interaction");
    // Names may hold spaces only in a file whose words are parted by tabs.
    Dialect dialect = Dialect.of(file);
    boolean tabs = file.head().indexOf('\t') >= 0;
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Cells.trimmed(line);
        if (text.isEmpty() || dialect.isComment(text)) {
          continue;
        }
        String separator = tabs ? "\t" : String.valueOf(dialect.separator());
        List<String> words =
            separator.equals(" ")
                ? Tokens.of(text, "")
                : Arrays.stream(text.split("[" + separator + "]", -1))
                    .map(Cells::trimmed)
                    .filter(word -> !word.isEmpty())
                    .toList();
        if (words.size() == 2 || words.isEmpty()) {
          throw lines.error(
              "A line of a SIF file has a source, a relation and targets (A knows B), or one name alone. Add what is missing.");
        }
        int source = roster.person(words.get(0));
        for (int place = 2; place < words.size(); place++) {
          interactions.set(draft.addEdge(source, roster.person(words.get(place))), words.get(1));
        }
      }
    }
    Spellings.settle(file, roster, draft);
    return draft;
  }
}
