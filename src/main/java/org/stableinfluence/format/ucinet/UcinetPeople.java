package org.stableinfluence.format.ucinet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stableinfluence.format.draft.NumberedPeople;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** The people of a DL file, by number or label. A two-mode file has rows and columns apart. */
final class UcinetPeople {
  private final Lines lines;
  private final NumberedPeople people;

  /** UCINET does not tell capitals apart in labels. */
  private final Map<String, Integer> byLabel = new HashMap<>();

  private int labelled;

  UcinetPeople(Lines lines, int size, List<String> labels) {
    this.lines = lines;
    this.people = new NumberedPeople(size);
    for (String label : labels) {
      byLabel.putIfAbsent(Cells.key(label), labelled);
      people.label(labelled++, label);
    }
  }

  int size() {
    return people.size();
  }

  boolean knows(String label) {
    return byLabel.containsKey(Cells.key(label));
  }

  /** In a list, a word is a number unless labels are embedded or it is a label listed above. */
  int listed(String word, boolean embedded) {
    return embedded || (Tokens.wholeNumber(word) < 0 && knows(word))
        ? labelled(word)
        : people.person(word, lines);
  }

  /** A label that is new goes to the next person. */
  int labelled(String label) {
    Integer known = byLabel.get(Cells.key(label));
    if (known != null) {
      return known;
    }
    if (labelled == people.size()) {
      throw lines.error(
          "%s is one label more than the %s people counted at the top. Correct it or the count. If rows and columns are different things, this is a two-mode network: say which are the people (--project rows).",
          Cells.quoted(label), Words.number(people.size()));
    }
    byLabel.put(Cells.key(label), labelled);
    people.label(labelled, label);
    return labelled++;
  }

  List<String> names(TextFile file) {
    if (labelled > 0 && labelled < people.size()) {
      file.note(
          Words.count(people.size() - labelled, "person is", "people are")
              + " counted in n but never named; they are isolates, called by their numbers.");
    }
    return people.names(file);
  }
}
