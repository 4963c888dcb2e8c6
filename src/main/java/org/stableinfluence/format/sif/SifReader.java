package org.stableinfluence.format.sif;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.NamedPeople;
import org.stableinfluence.format.draft.Spellings;
import org.stableinfluence.format.table.Dialect;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;

/** Reads Cytoscape's simple interaction format: a source, a relation, and any number of targets. */
public final class SifReader {
  private SifReader() {}

  public static Draft read(TextFile file) throws IOException {
    Draft draft = new Draft(file, Draft.Kind.PAIRS);
    NamedPeople people = new NamedPeople(file);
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
        int source = people.person(words.get(0));
        for (int place = 2; place < words.size(); place++) {
          interactions.set(draft.addEdge(source, people.person(words.get(place))), words.get(1));
        }
      }
    }
    Spellings.settle(file, people, draft);
    return draft;
  }
}
