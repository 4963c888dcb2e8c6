package org.stableinfluence.format.sif;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
    Dialect dialect = Dialect.of(file);
    char separator = separator(file.head(), dialect);
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Cells.trimmed(line);
        if (text.isEmpty() || dialect.isComment(text)) {
          continue;
        }
        List<String> words = words(text, separator);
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

  /**
   * Tabs if there are any, and else spaces, so a name may hold a comma. But a spreadsheet saves the
   * file with commas or semicolons: those part the words if that gives fewer kinds of relation.
   */
  private static char separator(String head, Dialect dialect) {
    if (head.indexOf('\t') >= 0) {
      return '\t';
    }
    List<String> sample =
        head.lines()
            .map(Cells::trimmed)
            .filter(text -> !text.isEmpty() && !dialect.isComment(text))
            .toList();
    char other = dialect.separator();
    Set<String> spaced = relations(sample, ' ');
    Set<String> parted = relations(sample, other);
    boolean sound = !spaced.isEmpty() && spaced.stream().allMatch(name -> name.indexOf(other) < 0);
    return sound && (parted.isEmpty() || spaced.size() <= parted.size()) ? ' ' : other;
  }

  private static Set<String> relations(List<String> lines, char separator) {
    return lines.stream()
        .map(text -> words(text, separator))
        .filter(words -> words.size() > 2)
        .map(words -> words.get(1))
        .collect(Collectors.toSet());
  }

  private static List<String> words(String text, char separator) {
    return separator == ' '
        ? Tokens.of(text, "")
        : Arrays.stream(text.split("[" + separator + "]", -1))
            .map(Cells::trimmed)
            .filter(word -> !word.isEmpty())
            .toList();
  }
}
