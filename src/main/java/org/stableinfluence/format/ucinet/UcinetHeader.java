package org.stableinfluence.format.ucinet;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/** What a UCINET DL file says above its data. */
final class UcinetHeader {
  /** How the data is laid out. */
  enum Layout {
    FULL,
    UPPER,
    LOWER,
    EDGES,
    NODES,
    /** For each person in turn, the number of their ties and then to whom. */
    COUNTED_NODES
  }

  private static final Pattern KEYWORD =
      Pattern.compile(
          "(?i)(?<![^\\s,])(?:(?:(row|col|column|level|matrix)\\s{1,9})?labels\\s{0,9}(:|embedded:?)|data\\s{0,9}(?::|$))");
  private static final Pattern SETTING =
      Pattern.compile(
          "(?i)(?<![^\\s,])((n|nr|nc|nm|format|diagonal)\\s*+=|diagonal\\s++(absent|present)|format\\s++(full|upper|lower|edge|node))");

  private final TextFile file;
  private final Lines lines;
  private final Map<String, String> settings = new HashMap<>();
  private final Map<String, List<String>> labelLines = new HashMap<>();
  private final Set<String> embedded = new HashSet<>();
  private String pendingSetting = "";
  private String firstData = "";
  private int rowCount;
  private int columnCount;
  private int levels = 1;

  private UcinetHeader(TextFile file, Lines lines) {
    this.file = file;
    this.lines = lines;
  }

  /** Reads up to and including "data:". */
  static UcinetHeader read(TextFile file, Lines lines) throws IOException {
    UcinetHeader header = new UcinetHeader(file, lines);
    List<String> open = null;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = Cells.trimmed(line);
      if (text.startsWith("#") || text.startsWith("%")) {
        continue;
      }
      Matcher keyword = KEYWORD.matcher(text);
      int from = 0;
      while (true) {
        boolean found = keyword.find();
        String part = Cells.trimmed(text.substring(from, found ? keyword.start() : text.length()));
        Matcher setting = SETTING.matcher(part);
        int labelsEnd = open == null ? 0 : setting.find() ? setting.start() : part.length();
        if (open != null && labelsEnd > 0) {
          open.add(Cells.trimmed(part.substring(0, labelsEnd)));
        }
        header.addSettings(part.substring(labelsEnd));
        if (!found) {
          break;
        }
        from = keyword.end();
        if (keyword.group(2) == null) {
          header.firstData = text.substring(from);
          header.check();
          return header;
        }
        open = header.startLabels(keyword);
      }
    }
    throw lines.error("The line \"data:\" is missing. Put it above the ties.");
  }

  private @Nullable List<String> startLabels(Matcher keyword) {
    String side = keyword.group(1) == null ? "both" : Cells.key(keyword.group(1));
    side = side.equals("column") ? "col" : side.equals("matrix") ? "level" : side;
    if (!keyword.group(2).equals(":")) {
      embedded.add(side);
      return null;
    }
    return labelLines.computeIfAbsent(side, key -> new ArrayList<>());
  }

  private void addSettings(String text) {
    for (String word : Tokens.of(text, ",=")) {
      String key = Cells.key(word);
      if (!pendingSetting.isEmpty()) {
        if (pendingSetting.startsWith("n")) {
          int count = Draft.claimedPeople(lines, word);
          key = Integer.toString(count);
        }
        settings.put(pendingSetting, key);
        pendingSetting = "";
      } else if (Set.of("n", "nr", "nc", "nm", "format", "diagonal").contains(key)) {
        pendingSetting = key;
      } else if (key.equals("embedded")) {
        embedded.add("both");
      } else if (!key.equals("dl") && !settings.isEmpty()) {
        throw lines.error(
            "%s is not a DL keyword that can be read. Use n, nm, format, diagonal, labels and data.",
            Cells.quoted(word));
      }
    }
  }

  private void check() {
    String rows = settings.getOrDefault("nr", settings.getOrDefault("n", ""));
    String columns = settings.getOrDefault("nc", settings.getOrDefault("n", rows));
    if (rows.isEmpty()) {
      throw lines.error("The number of people is missing above. Add it after DL, as in n=20.");
    }
    rowCount = Integer.parseInt(rows);
    columnCount = Integer.parseInt(columns);
    levels = Integer.parseInt(settings.getOrDefault("nm", "1"));
    if (levels > Limits.RELATIONS) {
      throw file.tooMany(Limits.RELATIONS, "relations");
    }
    if (rowCount == 0 || columnCount == 0 || levels == 0) {
      throw lines.error("The counts n and nm above must be at least 1. Correct them.");
    }
  }

  /** The count for "row" or "col". */
  int size(String side) {
    return side.equals("row") ? rowCount : columnCount;
  }

  boolean hasTwoModeFormat() {
    return settings.getOrDefault("format", "").endsWith("2");
  }

  /** What follows "data:" on its line. */
  String firstData() {
    return firstData;
  }

  Layout layout() {
    String format = settings.getOrDefault("format", "fullmatrix");
    return switch (format) {
      case "fullmatrix", "fm", "full" -> Layout.FULL;
      case "upperhalf", "uh" -> Layout.UPPER;
      case "lowerhalf", "lh" -> Layout.LOWER;
      case "edgelist1", "edgelist2", "edgelist", "el1", "el2", "el" -> Layout.EDGES;
      case "nodelist1", "nodelist2", "nodelist", "nl1", "nl2", "nl" -> Layout.NODES;
      case "nodelist1b", "nl1b" -> Layout.COUNTED_NODES;
      default ->
          throw file.error(
              "The DL format %s cannot be read. Export it as fullmatrix, edgelist1 or nodelist1.",
              Cells.quoted(format));
    };
  }

  boolean hasDiagonal() {
    return !settings.getOrDefault("diagonal", "").matches("a.*|no?");
  }

  /** Whether the data itself holds the labels of this side: "row" or "col". */
  boolean embeds(String side) {
    return embedded.contains(side) || embedded.contains("both");
  }

  /** The labels listed for "row" or "col"; empty if there are none. */
  List<String> labels(String side) {
    return listed(labelLines.containsKey(side) ? side : "both", size(side));
  }

  /** The names of the relations, which are their numbers unless they are labelled. */
  List<String> relations() {
    List<String> labels = listed("level", levels);
    return labels.stream().map(Cells::key).distinct().count() == levels
        ? labels
        : IntStream.rangeClosed(1, levels).mapToObj(Integer::toString).toList();
  }

  /** Labels are parted by spaces or commas; or, if they hold spaces, by commas or lines. */
  private List<String> listed(String side, int count) {
    List<String> text = labelLines.getOrDefault(side, List.of());
    List<String> words = text.stream().flatMap(line -> Tokens.of(line, ",").stream()).toList();
    List<String> parts =
        text.stream()
            .flatMap(line -> Arrays.stream(line.split(",", -1)))
            .map(Cells::trimmed)
            .filter(part -> !part.isEmpty())
            .toList();
    for (List<String> reading : List.of(words, parts, text)) {
      if (reading.isEmpty() || reading.size() == count) {
        return reading;
      }
    }
    throw file.error(
        "The list of labels %s has %s where %s are expected. Correct the list or the count, and put labels that hold spaces in quotation marks.",
        Words.examples(words), Words.number(words.size()), Words.number(count));
  }
}
