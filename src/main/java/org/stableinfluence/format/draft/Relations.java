package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.stableinfluence.format.text.EdgeTypes;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.AllPairs;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.text.Words;

/**
 * Decides which of a file's edges are ties. A relation is either a label in one column (friend,
 * kin) or a column of its own with 0 for no tie.
 */
final class Relations {
  private static final String POSITIVE = "positive";
  private static final String EVERY_ROW = "every-row";

  /** A column with more labels than this describes ties and does not sort them into relations. */
  private static final int MOST_LABELS = 40;

  private final TextFile file;
  private final NetworkData data;
  private final RelationChoice choice;
  private final Optional<Column> weights;
  private final BitSet kept = new BitSet();

  Relations(TextFile file, NetworkData data, RelationChoice choice) {
    this.file = file;
    this.data = data;
    this.choice = choice;
    this.weights = choice.weight().flatMap(data.edges()::find);
    kept.set(0, data.edgeCount());
  }

  /**
   * The edges to keep.
   *
   * @param declared the relations that the file names, in the column {@link Draft#RELATION}
   */
  BitSet ties(List<String> declared, Draft.Kind kind) {
    boolean rows = kind == Draft.Kind.ROWS;
    if (!declared.isEmpty()) {
      List<String> chosen = choice.choose(declared, true);
      data.edges().find(Draft.RELATION).ifPresent(column -> keepLabelled(column, chosen));
    }
    List<Column> others = new ArrayList<>();
    Optional<Column> sorting = choice.takeColumn(data.edges().names()).flatMap(data.edges()::find);
    sorting.ifPresent(
        column -> keepLabelled(column, choice.choose(labels(column, Limits.RELATIONS), true)));
    for (Column column : data.edges().columns()) {
      if (sorting.equals(Optional.of(column))) {
        continue;
      }
      List<String> labels = declared.isEmpty() ? relations(column, rows) : List.of();
      if (!labels.isEmpty()) {
        keepLabelled(
            column,
            choice.choose(
                labels,
                true,
                Headers.namesRelations(column.name())
                    ? "relations"
                    : "waves or layers in " + Cells.quoted(column.name())));
      } else if (declared.isEmpty() || !column.name().equals(Draft.RELATION)) {
        others.add(column);
      }
    }
    if (!choice.take(EVERY_ROW)) {
      keepValued(others, kind);
    }
    choice.requireUsed();
    return kept;
  }

  /** The relations that this column names; none if it is another kind of column. */
  private List<String> relations(Column column, boolean rows) {
    boolean named = Headers.namesRelations(column.name());
    if (weights.equals(Optional.of(column))
        || !(named || (rows && EdgeValues.holdsWaves(data, column)))) {
      return List.of();
    }
    List<String> labels = labels(column, MOST_LABELS);
    List<String> keys = labels.stream().map(Cells::key).toList();
    boolean marks =
        !Headers.namesWaves(column.name())
            && labels.stream().anyMatch(label -> Cells.tieValue(label) <= 0)
            && labels.stream().allMatch(label -> !Double.isNaN(Cells.tieValue(label)));
    boolean arrows = keys.stream().anyMatch(EdgeTypes::isEither);
    return marks || arrows || labels.size() > MOST_LABELS ? List.of() : labels;
  }

  /** The column's different labels, and one more if there are too many. */
  private List<String> labels(Column column, int most) {
    Map<String, String> labels = new LinkedHashMap<>();
    for (int edge = 0; edge < data.edgeCount() && labels.size() <= most; edge++) {
      labels.putIfAbsent(Cells.key(label(column, edge)), label(column, edge));
    }
    return List.copyOf(labels.values());
  }

  private static String label(Column column, int edge) {
    Object cell = column.cell(edge);
    return cell == null ? "(blank)" : Cells.text(cell);
  }

  private void keepLabelled(Column column, List<String> chosen) {
    Set<String> keys = chosen.stream().map(Cells::key).collect(Collectors.toSet());
    drop(edge -> !keys.contains(Cells.key(label(column, edge))));
  }

  private void keepValued(List<Column> columns, Draft.Kind kind) {
    boolean rows = kind == Draft.Kind.ROWS;
    List<String> allPairs = rows ? AllPairs.tieColumns(data) : List.of();
    List<Column> marks = marks(columns, allPairs);
    if (marks.isEmpty()) {
      Optional<Column> value =
          weights.or(() -> columns.stream().filter(c -> Headers.namesValues(c.name())).findFirst());
      // One pass over the values spares most files all the others.
      DoubleSummaryStatistics range = new DoubleSummaryStatistics();
      value.ifPresent(
          column -> {
            for (int edge = 0; edge < data.edgeCount(); edge++) {
              range.accept(column.tieValue(edge));
            }
          });
      boolean plain =
          range.getMin() > 0 && range.getMax() < EdgeValues.LOWEST_CODE && file.codes().isEmpty();
      if (!plain) {
        value.or(() -> coded(columns)).ifPresent(column -> dropCodes(column, kind));
        value.ifPresent(this::keepNonZero);
      }
      if (rows) {
        columns.stream().filter(c -> !value.equals(Optional.of(c))).forEach(this::noteZeros);
      }
      value.filter(column -> range.getMin() != range.getMax()).ifPresent(this::noteUnusedValues);
      return;
    }
    if (marks.size() == 1) {
      dropCodes(marks.get(0), kind);
    }
    marks.forEach(this::settleNegatives);
    marks.forEach(this::requireReadable);
    noteNonResponse(marks);
    int dropped = drop(edge -> marks.stream().noneMatch(column -> marksTie(column, edge)));
    file.note(
        "%s%s with no tie in %s %s left out.",
        allPairs.isEmpty() ? "" : "The file lists all pairs of people. ",
        Words.count(dropped, "row", "rows"),
        Words.examples(marks.stream().map(Column::name).toList()),
        dropped == 1 ? "was" : "were");
    if (marks.size() == 1) {
      noteUnusedValues(marks.get(0));
    }
  }

  /** The columns that say which rows are ties: those asked for, or those that must be meant. */
  private List<Column> marks(List<Column> columns, List<String> allPairs) {
    List<String> chosen = choice.take(allPairs, true);
    if (chosen.isEmpty() && !columns.isEmpty() && !choice.wants(RelationChoice.ALL)) {
      chosen = choice.take(columns.stream().map(Column::name).toList(), true);
    }
    if (chosen.isEmpty() && !allPairs.isEmpty()) {
      Optional<String> weight = weights.map(Column::name);
      if (weight.isPresent() && !allPairs.contains(weight.get()) && allPairs.size() == 1) {
        throw choice.ask(
            "The file lists all pairs of people",
            "It lists all pairs of people, and %s may say which are tied. Choose that relation (--relation %s), or %s if each row is a tie."
                .formatted(
                    Words.examples(allPairs),
                    choice.spelled(allPairs.get(0)),
                    choice.spelled(EVERY_ROW)),
            List.of(allPairs.get(0), EVERY_ROW));
      }
      chosen =
          weight
              .filter(allPairs::contains)
              .map(List::of)
              .orElseGet(() -> choice.choose(allPairs, true));
    }
    return chosen.stream().flatMap(name -> data.edges().find(name).stream()).toList();
  }

  /** A blank weight is kept, to be refused when the weights are checked. */
  private boolean marksTie(Column column, int edge) {
    return (column.tieValue(edge) > 0 && !isCode(column, edge))
        || (column.cell(edge) == null && weights.equals(Optional.of(column)));
  }

  /** Where no column is plainly that of the values, the one that holds the codes not yet met. */
  private Optional<Column> coded(List<Column> columns) {
    if (file.codes().unmet().isEmpty() || !file.codes().met().isEmpty()) {
      return Optional.empty();
    }
    List<Column> holding =
        columns.stream()
            .filter(column -> first(edge -> file.codes().contains(label(column, edge))) >= 0)
            .toList();
    if (holding.size() > 1) {
      List<String> names = holding.stream().map(Column::name).toList();
      throw choice.ask(
          "Several columns hold what means no tie",
          "What means no tie occurs in %s. Choose the column that says which rows are ties (--relation %sNAME)."
              .formatted(Words.examples(names, 10), choice.spelled("")),
          names);
    }
    return holding.stream().findFirst();
  }

  private boolean isCode(Column values, int edge) {
    return !file.codes().isEmpty() && file.codes().take(Cells.text(values.cell(edge)));
  }

  private void dropCodes(Column values, Draft.Kind kind) {
    if (!file.codes().isEmpty()) {
      drop(edge -> isCode(values, edge));
    }
    if (!file.codes().isClosed() && (kind == Draft.Kind.ROWS || kind == Draft.Kind.CELLS)) {
      EdgeValues.queryCodes(file, data, kept, values, kind == Draft.Kind.CELLS);
    }
  }

  private void keepNonZero(Column values) {

    settleNegatives(values);
    int zeros = drop(edge -> values.tieValue(edge) == 0);
    if (zeros > 0) {
      file.note(
          "%s 0 in the column %s, which is no tie.",
          Words.count(zeros, "edge has", "edges have"), Cells.quoted(values.name()));
    }
  }

  private void settleNegatives(Column values) {
    int first = first(edge -> values.tieValue(edge) < 0 && !isCode(values, edge));
    if (first < 0) {
      return;
    }
    if (!choice.take(POSITIVE) && !choice.took(POSITIVE)) {
      throw choice.ask(
          "The model cannot use the file's negative ties",
          "It has negative ties: %s has %s in the column %s. They usually stand for dislike or a missing answer, and the model has no place for them. Recode them, or read only the positive ties (--relation %s)."
              .formatted(
                  data.edgeName(first),
                  Cells.quoted(values.cell(first)),
                  Cells.quoted(values.name()),
                  choice.spelled(POSITIVE)),
          List.of(POSITIVE));
    }
    int negative = drop(edge -> values.tieValue(edge) < 0 && !isCode(values, edge));
    file.note(Words.count(negative, "negative tie was", "negative ties were") + " left out.");
  }

  private void requireReadable(Column marks) {
    int edge =
        first(
            row ->
                Double.isNaN(marks.tieValue(row)) && !marks.isMissing(row) && !isCode(marks, row));
    if (edge >= 0) {
      throw file.error(
          "The value of %s in the column %s is %s. Write 0 for no tie, a plain positive number for a tie, or NA for no answer.",
          data.edgeName(edge), Cells.quoted(marks.name()), Cells.quoted(marks.cell(edge)));
    }
  }

  private void noteNonResponse(List<Column> marks) {
    BitSet asked = new BitSet();
    BitSet answered = new BitSet();
    int gaps = 0;
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      int row = edge;
      if (data.source(edge) != data.target(edge)) {
        boolean gap = marks.stream().allMatch(c -> c.cell(row) != null && c.isMissing(row));
        (gap ? asked : answered).set(data.source(edge));
        gaps += gap ? 1 : 0;
      }
    }
    asked.andNot(answered);
    NonResponse.note(file, asked.stream().mapToObj(data.names()::get).toList(), gaps);
  }

  /** Warns of a 0/1 column in a list that is not plainly one of all pairs. */
  private void noteZeros(Column column) {
    IntPredicate other =
        edge -> column.tieValue(edge) != 0 && column.tieValue(edge) != 1 && !column.isMissing(edge);
    if (first(other) < 0 && first(edge -> column.tieValue(edge) == 0) >= 0) {
      file.note(
          "Rows with 0 in the column %s were counted as ties. If they are not, choose that column as the relation.",
          Cells.quoted(column.name()));
    }
  }

  private void noteUnusedValues(Column values) {
    if (choice.weight().isEmpty() && !kept.isEmpty()) {
      double one = values.tieValue(kept.nextSetBit(0));
      if (first(edge -> Double.compare(values.tieValue(edge), one) != 0) >= 0) {
        file.note(
            "Ties have values in the column %s, which count only if it is chosen as the weight.",
            Cells.quoted(values.name()));
      }
    }
  }

  /** The first kept edge, self-loops aside, that passes the test; or -1. */
  private int first(IntPredicate test) {
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      if (data.source(edge) != data.target(edge) && test.test(edge)) {
        return edge;
      }
    }
    return -1;
  }

  private int drop(IntPredicate test) {
    int dropped = 0;
    for (int edge = kept.nextSetBit(0); edge >= 0; edge = kept.nextSetBit(edge + 1)) {
      if (test.test(edge)) {
        kept.clear(edge);
        dropped++;
      }
    }
    return dropped;
  }
}
