package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.CsvWriter;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.text.Words;

/**
 * A study's points, one to a row. A cell holds text, a number, a truth value or nothing.
 *
 * @param columns in the order of files
 * @param leading those of them that readers must see first, however little room there is
 */
public record Table(List<Column> columns, List<Row> rows, List<Column> leading) {
  /**
   * A column of the table.
   *
   * @param key its name in JSON and CSV, which users' scripts rely on
   * @param heading its name for readers
   */
  public record Column(String key, String heading, Kind kind) {
    public static Column text(String key, String heading) {
      return new Column(key, heading, Kind.TEXT);
    }

    public static Column number(String key, String heading) {
      return new Column(key, heading, Kind.NUMBER);
    }

    public static Column share(String key, String heading) {
      return new Column(key, heading, Kind.SHARE);
    }
  }

  /** What a column holds. */
  public enum Kind {
    TEXT,
    NUMBER,
    /** From 0 to 1; readers see a percentage. */
    SHARE
  }

  public static final Column SEEDS = Column.number("seedCount", "Seeds");
  public static final Column COST = Column.number("cost", "Cost");
  public static final Column ADOPTION = Column.number("longTermAdoption", "Adopters");
  public static final Column STATUS = Column.text("status", "Status");
  public static final Column BOUND = Column.number("bound", "Bound");
  public static final Column GAP = Column.share("gap", "Gap");
  public static final Column SUCCESS = Column.share("shareConvertingEveryone", "Converts all");
  public static final Column LOW = Column.number("low", "2.5% of draws");
  public static final Column HIGH = Column.number("high", "97.5% of draws");
  public static final Column DRAWS = Column.number("draws", "Draws");

  public static final Column EXPECTED = Column.number("expectedAdoption", "Mean adopters");
  public static final Column EXPECTED_LOW = Column.number("expectedLow", "Mean, low");
  public static final Column EXPECTED_HIGH = Column.number("expectedHigh", "Mean, high");
  public static final Column WORLDS_LOW = Column.number("adoptionLow", "5% of worlds");
  public static final Column WORLDS_HIGH = Column.number("adoptionHigh", "95% of worlds");
  public static final Column CHANCE = Column.share("chance", "Meets the goal");

  /** Over worlds, it takes the place of {@link #ADOPTION}, under the same key. */
  private static final Column RECORDED = Column.number(ADOPTION.key(), "Adopters as recorded");

  /** One point. It is filled in by its study and never changed afterwards. */
  public static final class Row {
    final Map<String, Object> cells = new LinkedHashMap<>();
    final Map<String, String> explanations = new LinkedHashMap<>();
    private Optional<Proposal> plan = Optional.empty();
    private OptionalInt person = OptionalInt.empty();

    public Row with(Column column, Object value) {
      cells.put(column.key(), value);
      return this;
    }

    /** Words for readers, in place of what scripts get. */
    public Row explaining(Column column, String words) {
      explanations.put(column.key(), words);
      return this;
    }

    public Row showing(Proposal proposal) {
      plan = Optional.of(proposal);
      return this;
    }

    public Row about(int number) {
      person = OptionalInt.of(number);
      return this;
    }

    public @Nullable Object value(Column column) {
      return cells.get(column.key());
    }

    /** The cell as readers see it: rounded, and without the bound and gap of a proved point. */
    public String text(Column column) {
      Object value = cells.get(column.key());
      if ((column.equals(GAP) || column.equals(BOUND)) && "optimal".equals(value(STATUS))) {
        return "";
      }
      if (explanations.containsKey(column.key())) {
        return explanations.get(column.key());
      }
      if (value instanceof Number number) {
        return column.kind() == Kind.SHARE
            ? Words.percent(number.doubleValue())
            : Words.rounded(number.doubleValue());
      }
      if (value instanceof Boolean yes) {
        return yes ? "yes" : "";
      }
      return value == null ? "" : value.toString();
    }

    /** The seeds behind the row. */
    public Optional<Proposal> plan() {
      return plan;
    }

    /** The person whom the row is about. */
    public OptionalInt person() {
      return person;
    }
  }

  public Table {
    columns = List.copyOf(columns);
    rows = List.copyOf(rows);
    leading = List.copyOf(leading);
  }

  public Table(List<Column> columns, List<Row> rows) {
    this(columns, rows, List.of());
  }

  /** If the question has worlds, with the figures over them. The mean follows what leads. */
  public Table overAnyWorlds(Question question) {
    if (!question.hasWorlds()) {
      return this;
    }
    Stream<Column> added =
        Stream.of(
            EXPECTED,
            WORLDS_LOW,
            WORLDS_HIGH,
            CHANCE,
            EXPECTED_LOW,
            EXPECTED_HIGH,
            DRAWS,
            RECORDED);
    Stream<Column> first =
        Stream.concat(
            leading.stream().map(one -> one.equals(ADOPTION) ? EXPECTED : one),
            Stream.of(CHANCE, EXPECTED, WORLDS_LOW, WORLDS_HIGH));
    return new Table(
        Stream.concat(columns.stream().filter(one -> !one.equals(ADOPTION)), added)
            .distinct()
            .toList(),
        rows,
        first.distinct().toList());
  }

  /**
   * Those worth showing to a reader, the leading ones first: not empty, nor a cost that only
   * repeats the seed count.
   */
  public List<Column> filledColumns() {
    boolean unitCosts = rows.stream().allMatch(row -> row.text(COST).equals(row.text(SEEDS)));
    Column repeated = leading.contains(COST) ? SEEDS : COST;
    return Stream.concat(leading.stream(), columns.stream())
        .distinct()
        .filter(column -> rows.stream().anyMatch(row -> !row.text(column).isEmpty()))
        .filter(column -> !(unitCosts && column.equals(repeated)))
        .toList();
  }

  /**
   * For a narrow space: the first few of the {@link #filledColumns}, then the gap if there is one.
   */
  public List<Column> mainColumns(int count) {
    List<Column> filled = filledColumns();
    return Stream.concat(
            filled.stream().filter(one -> !one.equals(GAP) && !one.equals(BOUND)).limit(count),
            filled.stream().filter(GAP::equals))
        .toList();
  }

  public List<Proposal> plans() {
    return rows.stream().flatMap(row -> row.plan().stream()).toList();
  }

  /** Says how many of the points that have a plan are proved. */
  public String proof() {
    if (rows.stream().anyMatch(row -> "sampled".equals(row.value(STATUS)))) {
      return "Each plan is the best found, judged on fresh random worlds; those allow no proof.";
    }
    long open = rows.stream().filter(row -> "feasible".equals(row.value(STATUS))).count();
    return open == 0
        ? "Every point is proved optimal."
        : "Of the %s, %s not proved optimal; the table gives bound and gap."
            .formatted(
                Words.count(plans().size(), "point", "points"), Words.count(open, "is", "are"));
  }

  /** Writes the exact values under their keys. A last column lists the seeds, if rows have any. */
  public void writeCsv(Writer out) throws IOException {
    boolean seeded = !plans().isEmpty();
    Stream<String> last = seeded ? Stream.of("seeds") : Stream.of();
    CsvWriter csv =
        new CsvWriter(out, Stream.concat(columns.stream().map(Column::key), last).toList());
    for (Row row : rows) {
      List<@Nullable Object> cells = new ArrayList<>();
      columns.forEach(column -> cells.add(row.value(column)));
      if (seeded) {
        cells.add(row.plan().map(Table::seedNames).orElse(""));
      }
      csv.row(cells);
    }
  }

  /** An object for each row, with every column's key, and with {@code seeds} if it has any. */
  ArrayNode json() {
    ArrayNode points = JsonNodeFactory.instance.arrayNode();
    for (Row row : rows) {
      ObjectNode point = points.addObject();
      columns.forEach(column -> put(point, column.key(), row.value(column)));
      row.plan()
          .ifPresent(
              plan -> point.set("seeds", Json.names(plan.question().population(), plan.seeds())));
    }
    return points;
  }

  private static void put(ObjectNode point, String key, @Nullable Object value) {
    if (value instanceof Integer whole) {
      point.put(key, whole);
    } else if (value instanceof Double number) {
      point.put(key, number);
    } else if (value instanceof Boolean truth) {
      point.put(key, truth);
    } else if (value instanceof String text) {
      point.put(key, text);
    } else {
      point.putNull(key);
    }
  }

  private static String seedNames(Proposal plan) {
    List<String> names = plan.question().population().network().names();
    return String.join("; ", plan.seeds().stream().mapToObj(names::get).sorted().toList());
  }
}
