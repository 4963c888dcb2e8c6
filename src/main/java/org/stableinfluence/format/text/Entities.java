package org.stableinfluence.format.text;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Pajek and GML write accented letters and quotation marks as HTML does. */
public final class Entities {
  private static final Pattern ENTITY =
      Pattern.compile("&(#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\p{Alnum}{2,8});");

  private Entities() {}

  /** The text with each entity as its character. One that is not known stays as it is. */
  public static String decoded(String text) {
    return text.indexOf('&') < 0
        ? text
        : ENTITY.matcher(text).replaceAll(entity -> Matcher.quoteReplacement(character(entity)));
  }

  @SuppressWarnings("deprecation") // Its successor is a library of its own.
  private static String character(MatchResult entity) {
    try {
      return entity.group(1).equals("apos")
          ? "'"
          : org.apache.commons.lang3.StringEscapeUtils.unescapeHtml4(entity.group());
    } catch (IllegalArgumentException noSuchCharacter) {
      return entity.group();
    }
  }
}
