package org.stableinfluence.format.draft;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Lines;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.NetworkData.Arrows;
import org.stableinfluence.input.Table;
import org.stableinfluence.text.Words;

/** A network being read: every reader fills one, and {@link #finish} does what they share. */
public final class Draft {
  /** The edge column for values that come without a name, as in a matrix. */
  public static final String WEIGHT = "weight";

  /** The edge column that says which of several relations an edge belongs to. */
  public static final String RELATION = "relation";

  /** What the kind of file implies about its edges. */
  public enum Kind {
    /** Rows of a table, which may list pairs that are not tied; direction is not stated. */
    ROWS,
    /** Edges whose direction is not stated. */
    PAIRS,
    /** Edges that are directed unless marked otherwise. */
    ARCS,
    /** Cells of a matrix: directed, unless the matrix is symmetric. */
    CELLS
  }

  private final TextFile file;
  private final TableDraft people;
  private final TableDraft edges;
  private final BitSet undirected = new BitSet();
  private Kind kind;
  private List<String> names = List.of();
  private List<String> relations = List.of();
  private int[] sources = new int[16];
  private int[] targets = new int[16];
  private int count;
  private boolean decimalCommas;
  private @Nullable BitSet rowPeople;
  private boolean sidesApart;
  private @Nullable NetworkData whole;

  public Draft(TextFile file, Kind kind) {
    this.file = file;
    this.kind = kind;
    this.people = new TableDraft(file);
    this.edges = new TableDraft(file);
  }

  public TableDraft people() {
    return people;
  }

  public TableDraft edges() {
    return edges;
  }

  public void setKind(Kind value) {
    kind = value;
  }

  public void setNames(List<String> value) {
    names = value;
  }

  /** The relations that the file declares, of which some may have no edge. */
  public void setRelations(List<String> value) {
    if (value.size() > Limits.RELATIONS) {
      throw file.tooMany(Limits.RELATIONS, "relations");
    }
    relations = value;
  }

  public void expectDecimalCommas(boolean value) {
    decimalCommas = value;
  }

  /** Whether the user asked for a two-mode network to be made one-mode. */
  public boolean isProjected() {
    return file.said().has(Aspect.PROJECT);
  }

  /** Marks the first mode, and asks unless it is projected; {@code evidence} completes "as ...". */
  public void setTwoModes(BitSet rows, String evidence) {
    if (!isProjected()) {
      throw file.twoMode(evidence);
    }
    rowPeople = rows;
    sidesApart = true;
  }

  /** Who would be the first mode of a table, in which person 1 and event 1 have one name. */
  public void setRowPeople(BitSet rows) {
    rowPeople = rows;
  }

  /** Adds an edge and returns its row. */
  public int addEdge(int source, int target) {
    if (count == Limits.EDGES) {
      throw file.tooMany(Limits.EDGES, "edges");
    }
    if (count == sources.length) {
      sources = Arrays.copyOf(sources, count + count / 2);
      targets = Arrays.copyOf(targets, sources.length);
    }
    sources[count] = source;
    targets[count] = target;
    return count++;
  }

  public void markUndirected(int edge) {
    undirected.set(edge);
  }

  public void markAllUndirected() {
    undirected.set(0, count);
  }

  /** Gives every edge's ends new numbers, when people turn out to be the same. */
  void renumber(int[] newNumbers) {
    if (rowPeople != null) {
      rowPeople =
          rowPeople.stream()
              .map(person -> newNumbers[person])
              .collect(BitSet::new, BitSet::set, BitSet::or);
    }
    for (int edge = 0; edge < count; edge++) {
      sources[edge] = newNumbers[sources[edge]];
      targets[edge] = newNumbers[targets[edge]];
    }
  }

  /** All that was read. Nothing may be added afterwards. */
  public NetworkData data() {
    if (whole == null) {
      sources = Arrays.copyOf(sources, count);
      targets = Arrays.copyOf(targets, count);
      whole =
          new NetworkData(
              names,
              people.table(names.size(), decimalCommas),
              sources,
              targets,
              edges.table(count, decimalCommas));
    }
    return whole;
  }

  NetworkData undirected(Table attributes) {
    Table values = data().edges();
    return new NetworkData(
        names, attributes, sources, targets, values, Arrows.UNDIRECTED, file.notes());
  }

  /** Keeps the edges that are ties of the chosen relation, and settles their direction. */
  public NetworkData finish(RelationChoice choice) {
    NetworkData all = data();
    BitSet kept = new Relations(file, all, choice).ties(relations, kind);
    file.noteAny(file.codes().met(), "These were taken to mean no tie, or nobody: %s.");
    file.noteAny(file.codes().unmet(), "These were to mean no tie, but do not occur as such: %s.");
    if (isProjected()) {
      BitSet rows = rowPeople == null ? Projection.rows(file, all) : rowPeople;
      if (sidesApart) {
        Projection.requireSides(file, all, rows);
      }
      return Projection.of(file, all, kept, rows);
    }
    if (kind == Kind.CELLS && !kept.isEmpty() && Symmetry.holds(all, kept)) {
      file.note("The matrix is symmetric, so each pair was read as one undirected tie.");
      for (int edge = 0; edge < count; edge++) {
        if (sources[edge] > targets[edge]) {
          kept.clear(edge);
        }
      }
      undirected.or(kept);
    }
    undirected.and(kept);
    if (!kept.isEmpty() && undirected.equals(kept)) {
      return selection(all, kept, new BitSet(), Arrows.UNDIRECTED);
    }
    if (!undirected.isEmpty()) {
      file.note(
          Words.count(undirected.cardinality(), "undirected edge", "undirected edges")
              + " among directed ones counted as an edge each way.");
    }
    boolean stated = kind == Kind.ARCS || kind == Kind.CELLS || !undirected.isEmpty();
    return selection(
        all, kept, undirected, stated && !kept.isEmpty() ? Arrows.DIRECTED : Arrows.UNSTATED);
  }

  private NetworkData selection(NetworkData all, BitSet kept, BitSet mirrored, Arrows arrows) {
    if (kept.cardinality() == count && mirrored.isEmpty()) {
      return new NetworkData(
          all.names(), all.people(), sources, targets, all.edges(), arrows, file.notes());
    }
    int[] rows =
        IntStream.concat(kept.stream(), mirrored.stream().filter(e -> sources[e] != targets[e]))
            .toArray();
    int forward = kept.cardinality();
    int[] from = new int[rows.length];
    int[] to = new int[rows.length];
    Arrays.setAll(from, i -> (i < forward ? sources : targets)[rows[i]]);
    Arrays.setAll(to, i -> (i < forward ? targets : sources)[rows[i]]);
    return new NetworkData(
        all.names(), all.people(), from, to, all.edges().select(rows), arrows, file.notes());
  }

  /** The number of people that a header claims, refused before anything is set aside for them. */
  public static int claimedPeople(Lines lines, String word) {
    long claimed = Tokens.wholeNumber(word);
    if (claimed < 0) {
      throw lines.error(
          "The number of people is " + Cells.quoted(word) + ". Write it as a whole number.");
    }
    if (claimed > Limits.PEOPLE) {
      throw lines.error(
          "The file claims %s people; the limit is %s. Correct the number, or read a part of the network.",
          Cells.quoted(word), Words.number(Limits.PEOPLE));
    }
    if (claimed * Limits.BYTES_PER_PERSON > Runtime.getRuntime().maxMemory()) {
      throw lines.error(Limits.outOfMemory());
    }
    return (int) claimed;
  }
}
