package org.stableinfluence.format.xml;

import java.util.Set;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.input.Cells;

/** An attribute that an XML file declares, with the type that it states for its values. */
record DeclaredColumn(String name, String type, ColumnDraft column) {
  private static final Set<String> FRACTIONS = Set.of("float", "double", "bigdecimal");

  /** The empty type is that of a key that was never declared. */
  private static final Set<String> WHOLE = Set.of("int", "integer", "long", "short", "byte", "");

  void set(int row, String text) {
    if (WHOLE.contains(type)) {
      column.setTyped(row, Cells.trimmed(text));
    } else if (value(text) instanceof Double number) {
      column.setNumber(row, number);
    } else if (!text.isEmpty()) {
      column.set(row, value(text));
    }
  }

  void setDefault(String text) {
    if (!text.isBlank()) {
      column.setDefault(value(text));
    }
  }

  /** What does not fit its type stays text, to be refused by name if it is ever used. */
  private Object value(String text) {
    if (type.equals("boolean")) {
      return Cells.yesNo(text).map(Object.class::cast).orElse(text);
    }
    try {
      return FRACTIONS.contains(type) || WHOLE.contains(type) ? Double.valueOf(text) : text;
    } catch (NumberFormatException e) {
      return text;
    }
  }
}
