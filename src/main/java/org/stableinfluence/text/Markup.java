package org.stableinfluence.text;

/** Text inside HTML or SVG. Internal. */
public final class Markup {
  private Markup() {}

  /** Safe between tags and inside a quoted attribute. */
  public static String escaped(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if ("<>&\"'".indexOf(c) >= 0) {
        out.append("&#").append(c).append(';');
      } else if (Character.isISOControl(c)
          || Character.getType(c) == Character.SURROGATE
          || c == 0xFFFE
          || c == 0xFFFF) {
        out.append(' ');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }
}
