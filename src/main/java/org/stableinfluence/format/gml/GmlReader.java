package org.stableinfluence.format.gml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.stableinfluence.format.draft.DeclaredNodes;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.TableDraft;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;

/** Reads the Graph Modelling Language. Of nested lists, only a node's position is kept. */
public final class GmlReader {
  private record Entry(String key, String value, boolean quoted) {}

  private final TextFile file;
  private final GmlTokens tokens;
  private final Draft draft;
  private final DeclaredNodes nodes;

  private GmlReader(TextFile file, GmlTokens tokens) {
    this.file = file;
    this.tokens = tokens;
    this.draft = new Draft(file, Draft.Kind.ARCS);
    this.nodes = new DeclaredNodes(file, draft);
  }

  public static Draft read(TextFile file) throws IOException {
    try (GmlTokens tokens = new GmlTokens(file)) {
      GmlReader reader = new GmlReader(file, tokens);
      int graphs = 0;
      while (tokens.nextEntry(0)) {
        if (tokens.isList() && tokens.key().equalsIgnoreCase("graph")) {
          if (++graphs > 1) {
            throw tokens.error(
                "A second graph starts here. Save each network in a file of its own.");
          }
          reader.readGraph();
        } else if (graphs > 0 && tokens.key().matches("(?i)node|edge|directed")) {
          throw tokens.error("This stands after the graph's closing bracket. Check the brackets.");
        }
      }
      if (graphs == 0) {
        throw file.error("It has no \"graph [\", with which GML starts. Check its format.");
      }
      return reader.nodes.finish();
    }
  }

  private void readGraph() throws IOException {
    boolean directed = false;

    while (tokens.nextEntry(1)) {
      int line = tokens.line();
      if (tokens.key().equalsIgnoreCase("directed")) {
        directed = Cells.yesNo(tokens.value()).orElse(false);
      } else if (tokens.isList() && tokens.key().equalsIgnoreCase("node")) {
        List<Entry> entries = entries(true);
        int person = nodes.declare(take(entries, "id", line), line);
        entries.removeIf(entry -> nodes.takeAsName(person, entry.key(), entry.value()));
        store(entries, draft.people(), person);
      } else if (tokens.isList() && tokens.key().equalsIgnoreCase("edge")) {
        List<Entry> entries = entries(false);
        int source = nodes.refer(take(entries, "source", line), line);
        int target = nodes.refer(take(entries, "target", line), line);
        store(entries, draft.edges(), draft.addEdge(source, target));
      }
    }
    if (!directed) {
      draft.markAllUndirected();
    }
  }

  private List<Entry> entries(boolean placed) throws IOException {
    List<Entry> entries = new ArrayList<>();
    while (tokens.nextEntry(2)) {
      if (entries.size() > Limits.COLUMNS) {
        throw file.tooMany(Limits.COLUMNS, "columns");
      }
      if (!tokens.isList()) {
        entries.add(new Entry(tokens.key(), tokens.value(), tokens.isQuoted()));
      } else if (List.of("node", "edge").contains(Cells.key(tokens.key()))) {
        throw tokens.error("The entry above this one is not closed. Add its closing bracket.");
      } else if (placed && tokens.key().equalsIgnoreCase("graphics")) {
        while (tokens.nextEntry(3)) {
          if (tokens.key().equals("x") || tokens.key().equals("y")) {
            entries.add(new Entry(tokens.key(), tokens.value(), false));
          }
        }
      }
    }
    return entries;
  }

  private String take(List<Entry> entries, String key, int line) {
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).key().equalsIgnoreCase(key)) {
        Entry id = entries.remove(i);
        return !id.quoted() && id.value().startsWith("+") ? id.value().substring(1) : id.value();
      }
    }
    throw file.error(line, "The entry has no \"" + key + "\". Add it.");
  }

  private static void store(List<Entry> entries, TableDraft table, int row) {
    for (Entry entry : entries) {
      if (entry.quoted() && !entry.value().isEmpty()) {
        table.column(entry.key()).set(row, entry.value());
      } else {
        table.column(entry.key()).setTyped(row, entry.value());
      }
    }
  }
}
