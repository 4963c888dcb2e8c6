package org.stableinfluence.figure;

import java.util.List;
import java.util.function.UnaryOperator;
import org.stableinfluence.model.Group;
import org.stableinfluence.text.Words;

/**
 * Each person's symbol, and what the symbols mean. {@link Legends} makes them.
 *
 * @param entries those that apply to anyone. A person may come under two: a shade and a shape
 */
public record Legend(String title, List<Symbol> symbols, List<Entry> entries) {

  /**
   * One line of a legend.
   *
   * @param meaning a sentence, for a tooltip
   */
  public record Entry(Symbol symbol, String label, String meaning, Group people) {
    /** As "seed (3)". */
    public String text() {
      return label + " (" + Words.number(people.size()) + ")";
    }
  }

  public Legend {
    symbols = List.copyOf(symbols);
    entries = entries.stream().filter(entry -> !entry.people().isEmpty()).toList();
  }

  /** With other symbols, such as those that a user chose. */
  public Legend restyled(UnaryOperator<Symbol> change) {
    return new Legend(
        title,
        symbols.stream().map(change).toList(),
        entries.stream()
            .map(old -> new Entry(change.apply(old.symbol), old.label, old.meaning, old.people))
            .toList());
  }
}
