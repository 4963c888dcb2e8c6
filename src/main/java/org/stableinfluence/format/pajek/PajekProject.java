package org.stableinfluence.format.pajek;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.TableDraft;
import org.stableinfluence.format.text.Entities;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;

/**
 * The parts of a Pajek file: its networks, and its partitions and vectors, which give each person a
 * value.
 */
public record PajekProject(TextFile file, List<Part> networks, List<Part> values) {
  private static final Set<String> VALUES = Set.of("partition", "vector");
  private static final Set<String> OTHERS = Set.of("permutation", "cluster", "hierarchy");

  /** The lines from {@code first} to {@code last}. */
  record Part(String name, int first, int last) {
    /** Hands over the part's trimmed lines, without comments. Parts must be read in order. */
    void read(Lines lines, Consumer<String> reader) throws IOException {
      while (lines.number() < last) {
        String line = lines.next();
        if (line == null) {
          return;
        }
        String text = Cells.trimmed(line);
        if (lines.number() >= first && isContent(text)) {
          reader.accept(text);
        }
      }
    }
  }

  public static PajekProject of(TextFile file) throws IOException {
    PajekProject project = new PajekProject(file, new ArrayList<>(), new ArrayList<>());
    Set<String> taken = new HashSet<>();
    List<Part> open = new ArrayList<>();
    boolean counted = true;
    int parts = 0;
    try (Lines lines = file.lines()) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String text = Cells.trimmed(line);
        String keyword = text.startsWith("*") ? keyword(text) : "";
        boolean bare = keyword.equals("vertices") && counted;
        if (bare
            || keyword.equals("network")
            || VALUES.contains(keyword)
            || OTHERS.contains(keyword)) {
          if (++parts > Limits.RELATIONS) {
            throw file.tooMany(Limits.RELATIONS, "networks and other parts");
          }
          close(open, lines.number() - 1);
          boolean valueFile = file.source().hasEnding(".clu") || file.source().hasEnding(".vec");
          open =
              VALUES.contains(keyword) || (bare && valueFile)
                  ? project.values
                  : OTHERS.contains(keyword) ? new ArrayList<>() : project.networks;
          String name = name(bare ? file.name() : afterKeyword(text), keyword);
          if (open == project.networks && !taken.add(Cells.key(name))) {
            name += " " + parts;
          }
          open.add(new Part(name, lines.number(), Integer.MAX_VALUE));
          counted = false;
        } else if (parts == 0 && isContent(text)) {
          file.note("Text above the first *Vertices or *Network was skipped as a title.");
        }
        counted |= keyword.equals("vertices");
      }
    }
    return project;
  }

  /** Adds each partition and vector of the right length as a column, and returns how many. */
  public int addValues(TableDraft people, int size) throws IOException {
    List<String> misfits = new ArrayList<>();
    try (Lines lines = file.lines()) {
      for (Part part : values) {
        List<String> cells = new ArrayList<>();
        part.read(
            lines,
            line -> {
              if (line.charAt(0) != '*' && cells.size() <= size) {
                cells.addAll(Tokens.of(line, ""));
              }
            });
        if (cells.size() == size) {
          ColumnDraft column = people.add(part.name());
          for (int person = 0; person < size; person++) {
            column.setTyped(person, cells.get(person));
          }
        } else {
          misfits.add(part.name());
        }
      }
    }
    file.noteAny(
        misfits,
        "Partitions or vectors that do not have one value for each person were left out: %s.");
    return values.size() - misfits.size();
  }

  /** The word after the star, in lower case. */
  static String keyword(String line) {
    return Headers.word(line.substring(0, keywordEnd(line)));
  }

  static String afterKeyword(String line) {
    return Cells.trimmed(line.substring(keywordEnd(line)));
  }

  private static int keywordEnd(String line) {
    int end = line.startsWith("* ") ? 2 : 1;
    while (end < line.length() && Character.isLetter(line.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isContent(String text) {
    return !text.isEmpty() && text.charAt(0) != '%' && text.charAt(0) != '#';
  }

  private static String name(String written, String fallback) {
    String name =
        written.replace("\"", "").replaceFirst("(?i)\\.(net|clu|vec|paj)( \\(\\d+\\))?$", "");
    return name.isBlank() ? fallback : Entities.decoded(name);
  }

  private static void close(List<Part> parts, int line) {
    if (!parts.isEmpty()) {
      Part last = parts.get(parts.size() - 1);
      parts.set(parts.size() - 1, new Part(last.name(), last.first(), line));
    }
  }
}
