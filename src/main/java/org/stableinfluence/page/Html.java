package org.stableinfluence.page;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;

/** Builds markup. Only {@link #raw} takes markup; whatever else it is given stays text. */
final class Html {
  private final StringBuilder out = new StringBuilder();

  Html raw(String markup) {
    out.append(markup);
    return this;
  }

  /** Safe between tags and inside a quoted attribute. */
  Html text(String text) {
    text.codePoints()
        .forEach(
            c -> {
              if ("<>&\"'".indexOf(c) >= 0) {
                out.append("&#").append(c).append(';');
              } else if (Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                out.append(' ');
              } else {
                out.appendCodePoint(c);
              }
            });
    return this;
  }

  Html element(String tag, String text) {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">\n");
  }

  Html paragraph(String style, String text) {
    return raw("<p class=\"" + style + "\">").text(text).raw("</p>\n");
  }

  /** The cells are given by row and by the number of the column. */
  <R> Html table(
      List<String> headings,
      IntPredicate numeric,
      List<R> rows,
      BiFunction<R, Integer, String> cell) {
    raw("<div class=\"table\"><table>\n<tr>");
    for (int column = 0; column < headings.size(); column++) {
      cell("th", numeric.test(column), headings.get(column));
    }
    for (R row : rows) {
      raw("</tr>\n<tr>");
      for (int column = 0; column < headings.size(); column++) {
        cell("td", numeric.test(column), cell.apply(row, column));
      }
    }
    return raw("</tr>\n</table></div>\n");
  }

  private void cell(String tag, boolean numeric, String text) {
    raw("<" + tag + (numeric ? " class=\"number\">" : ">")).text(text).raw("</" + tag + ">");
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
