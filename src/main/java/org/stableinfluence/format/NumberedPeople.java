package org.stableinfluence.format;

import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** People whom a Pajek or UCINET file numbers from 1, and may label. */
final class NumberedPeople {
  private final int size;
  private final List<String> labels = new ArrayList<>();

  NumberedPeople(int size) {
    this.size = size;
  }

  int size() {
    return size;
  }

  /** The person that the word numbers. */
  int person(String word, Lines lines) {
    long number = Tokens.wholeNumber(word);
    if (number < 1 || number > size) {
      throw lines.error(
          "%s is not the number of a person: the file has %s, numbered from 1. Correct it, or the count at the top."
              .formatted(Cells.quoted(word), Words.number(size)));
    }
    return (int) number - 1;
  }

  void label(int person, String label) {
    while (labels.size() <= person) {
      labels.add("");
    }
    labels.set(person, Names.tidy(label));
  }

  /** Each person's label, or else their number. */
  List<String> names(TextFile file) {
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
