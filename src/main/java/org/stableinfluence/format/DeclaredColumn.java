package org.stableinfluence.format;

import java.util.Set;
import org.stableinfluence.input.Cells;

/** An attribute that an XML file declares, with the type that it states for its values. */
record DeclaredColumn(String name, String type, ColumnDraft column) {
  private static final Set<String> NUMBERS =
      Set.of("int", "integer", "long", "float", "double", "short", "byte", "bigdecimal");

  void set(int row, String text) {
    Object value = value(text);
    if (value instanceof Double number) {
      column.setNumber(row, number);
    } else if (NUMBERS.contains(type) || type.isEmpty()) {
      column.setTyped(row, Cells.trimmed(text));
    } else if (!text.isEmpty()) {
      column.set(row, value);
    }
  }

  void setDefault(String text) {
    if (!text.isBlank()) {
      column.setDefault(value(text));
    }
  }

  private Object value(String text) {
    if (type.equals("boolean")) {
      return Cells.yesNo(text).map(Object.class::cast).orElse(text);
    }
    boolean fraction = type.equals("double") || type.equals("float");
    if (fraction && !text.contains(",")) {
      try {
        return Double.parseDouble(text);
      } catch (NumberFormatException e) {
        return text;
      }
    }
    return text;
  }
}
