package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** People whom a Pajek or UCINET file numbers from 1, and may label. */
public final class NumberedPeople {
  private final int size;
  private final List<String> labels = new ArrayList<>();

  public NumberedPeople(int size) {
    this.size = size;
  }

  public int size() {
    return size;
  }

  /** The person that the word numbers. */
  public int person(String word, Lines lines) {
    long number = Tokens.wholeNumber(word.startsWith("+") ? word.substring(1) : word);
    if (number < 1 || number > size) {
      throw lines.error(
          "%s is not the number of a person: the file has %s, numbered from 1. Correct it, or the count at the top.",
          Cells.quoted(word), Words.number(size));
    }
    return (int) number - 1;
  }

  public void label(int person, String label) {
    while (labels.size() <= person) {
      labels.add("");
    }
    labels.set(person, Names.tidy(label));
  }

  /** Each person's label, or else their number. */
  public List<String> names(TextFile file) {
    List<String> names = new ArrayList<>(size);
    for (int person = 0; person < size; person++) {
      boolean labelled = person < labels.size() && !labels.get(person).isEmpty();
      names.add(labelled ? labels.get(person) : Integer.toString(person + 1));
    }
    if (!labels.isEmpty()) {
      Spellings.noteNamesakes(file, names);
    }
    return names;
  }
}
