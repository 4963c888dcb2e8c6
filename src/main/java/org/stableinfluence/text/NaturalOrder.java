package org.stableinfluence.text;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders names as people do: whatever their case, and p2 before p10. */
public final class NaturalOrder implements Comparator<String> {
  private static final Pattern PART = Pattern.compile("([0-9]+)|[^0-9]+");

  @Override
  public int compare(String one, String other) {
    Matcher left = PART.matcher(one);
    Matcher right = PART.matcher(other);
    while (left.find()) {
      if (!right.find()) {
        return 1;
      }
      int order =
          left.group(1) != null && right.group(1) != null
              ? new BigInteger(left.group()).compareTo(new BigInteger(right.group()))
              : left.group().compareToIgnoreCase(right.group());
      if (order != 0) {
        return order;
      }
    }
    return right.find() ? -1 : one.compareTo(other);
  }
}
