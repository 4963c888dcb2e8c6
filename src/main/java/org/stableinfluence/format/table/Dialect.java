package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;

/**
 * How a table's lines are cut into cells.
 *
 * @param separator a space stands for any run of white space
 * @param hashNames whether names such as #topic occur, so that # alone does not start a comment
 */
public record Dialect(char separator, boolean hashNames) {
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',');
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_CHARS = 200_000;

  /** Judges by the first lines: the separator is the one that most of them hold. */
  public static Dialect of(TextFile file) throws IOException {
    if (file.source().isSheet()) {
      return new Dialect('\t', true);
    }
    List<String> sample = new ArrayList<>();
    Dialect plain = new Dialect(' ', false);
    int chars = 0;
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Cells.trimmed(line);
        if (sample.isEmpty() && isHint(line)) {
          return new Dialect(line.charAt(line.indexOf('=') + 1), false);
        }
        if (!text.isEmpty() && !(plain.isComment(text) && !isTagged(text))) {
          sample.add(outsideQuotes(line));
          chars += line.length();
        }
        if (sample.size() == SAMPLE_LINES || (chars > SAMPLE_CHARS && sample.size() > 4)) {
          break;
        }
      }
    }
    char separator = separator(sample);
    Pattern tagged =
        Pattern.compile(Pattern.quote(String.valueOf(separator)) + " ?#[\\p{L}\\d]{2}");
    return new Dialect(
        separator,
        sample.stream().anyMatch(line -> line.indexOf('#', 1) > 0 && tagged.matcher(line).find()));
  }

  /** Whether this is Excel's first line that states the separator, such as {@code sep=;}. */
  static boolean isHint(String line) {
    int at = line.indexOf('=');
    return at > 0
        && at + 1 < line.length()
        && line.length() <= at + 3
        && SEPARATORS.contains(line.charAt(at + 1))
        && Headers.word(line).equals("sep");
  }

  /** Whether the trimmed line is a comment. */
  public boolean isComment(String text) {
    char first = text.charAt(0);
    if (first != '#' && first != '%') {
      return (first == '/' && text.startsWith("//")) || (first == '`' && text.matches("```\\w*"));
    }
    boolean heading = separator != ' ' && text.length() > 2 && text.charAt(1) == separator;
    boolean name =
        text.startsWith("#N/A") || Names.isSpreadsheetError(text) || (hashNames && isTagged(text));
    return !name && !(heading && Character.isLetter(text.charAt(2)));
  }

  private static boolean isTagged(String text) {
    return text.length() > 1 && text.charAt(0) == '#' && Character.isLetterOrDigit(text.charAt(1));
  }

  private static char separator(List<String> sample) {
    char best = ' ';
    long most = 0;
    for (char separator : SEPARATORS) {
      long holding = sample.stream().filter(line -> holds(line, separator)).count();
      long spaced =
          sample.stream().filter(line -> !holds(line, separator) && holdsSpace(line)).count();
      // A title may hold a comma, so one line more than a rarer separator does not decide.
      boolean better = most == 0 || holding > most + (most > 1 ? 1 : 0);
      if (holding > 0 && better && (holding >= spaced || endsWith(sample, separator))) {
        best = separator;
        most = holding;
      }
    }
    // Check boxes list several answers in a cell, as in Ann,Bo|Cy.
    if (most > 0
        && !holds(sample.get(0), best)
        && holds(sample.get(0), ',')
        && isEven(sample, ',')
        && !isEven(sample.subList(1, sample.size()), best)) {
      best = ',';
    }
    if (best == ',' && sample.stream().allMatch(Dialect::hasOnlyDecimalCommas)) {
      return ' ';
    }
    if (best == '\t' && mixesTabsAndSpaces(sample)) {
      return ' ';
    }
    boolean oneColumn =
        !sample.isEmpty() && !holdsSpace(sample.get(0)) && Headers.namesPeople(sample.get(0));
    return best == ' ' && oneColumn ? '\t' : best;
  }

  /** Whether spaces part cells too, and do not only stand within names. */
  private static boolean mixesTabsAndSpaces(List<String> sample) {
    List<String> body = sample.stream().dropWhile(line -> !holds(line, '\t')).toList();
    if (body.stream().noneMatch(Dialect::holdsSpace)
        || body.stream().anyMatch(line -> line.contains("\t\t"))) {
      return false;
    }
    return body.stream().allMatch(line -> Tokens.of(line, "").stream().allMatch(Cells::isNumber))
        || body.stream().noneMatch(line -> holds(line, '\t') && holdsSpace(line));
  }

  /** A short table under a long title still has the separator in its last lines. */
  private static boolean endsWith(List<String> sample, char separator) {
    return sample.size() > 1
        && sample.subList(sample.size() - 2, sample.size()).stream()
            .allMatch(line -> holds(line, separator));
  }

  private static boolean holds(String line, char separator) {
    return (separator == '\t' ? line.strip() : line).indexOf(separator) >= 0;
  }

  private static boolean isEven(List<String> lines, char separator) {
    return lines.stream()
            .map(line -> line.chars().filter(c -> c == separator).count())
            .distinct()
            .count()
        == 1;
  }

  private static boolean holdsSpace(String line) {
    return line.strip().indexOf(' ') >= 0;
  }

  /** As in "A B 0,5", whose cells are parted by spaces. */
  private static boolean hasOnlyDecimalCommas(String line) {
    List<String> words = Tokens.of(line, "");
    for (int i = 0; i < words.size(); i++) {
      if (words.get(i).contains(",") && (words.size() < 3 || !words.get(i).matches("\\d+,\\d+"))) {
        return false;
      }
    }
    return true;
  }

  /** The line with what is quoted, or in NetworkX's braces, reduced to one letter. */
  private static String outsideQuotes(String line) {
    StringBuilder rest = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i < line.length(); i++) {
      char c = line.charAt(i);
      if (c == '"' && (quoted || line.indexOf('"', i + 1) > 0)) {
        quoted = !quoted;
        rest.append('q');
      } else if (!quoted && (line.startsWith(" {", i) || line.startsWith(" # ", i))) {
        return rest.append(" q").toString();
      } else if (!quoted) {
        rest.append(c);
      }
    }
    return rest.toString();
  }
}
