package org.stableinfluence.input;

import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/**
 * The attributes of people or of edges. Column names ignore case.
 *
 * @param plainNames whether a column such as {@code cost} is a model input without being asked for,
 *     as {@code Influence::cost} always is
 */
public record Table(List<Column> columns, boolean plainNames) {
  public static final Table EMPTY = of(List.of());

  public Table {
    columns = List.copyOf(columns);
  }

  /** A table from a file, in which {@code alpha}, {@code cost} and so on are the model's inputs. */
  public static Table of(List<Column> columns) {
    return new Table(columns, true);
  }

  /** A table shared with other software, in which only {@code Influence::} columns are inputs. */
  public static Table namespaced(List<Column> columns) {
    return new Table(columns, false);
  }

  public List<String> names() {
    return columns.stream().map(Column::name).toList();
  }

  public Optional<Column> find(String name) {
    String key = Cells.key(name);
    return columns.stream().filter(column -> Cells.key(column.name()).equals(key)).findFirst();
  }

  /** The given rows, in that order. A row of -1 is empty. */
  public Table select(int[] rows) {
    return new Table(columns.stream().map(column -> column.select(rows)).toList(), plainNames);
  }

  /** The named column; {@code kind} is "node" or "edge", for the error if there is none. */
  public Column require(String name, String kind) {
    return find(name)
        .orElseThrow(
            () ->
                new BadInputException(
                    "There is no %s column %s. %s"
                        .formatted(
                            kind,
                            Cells.quoted(name),
                            columns.isEmpty()
                                ? "The network has no " + kind + " columns."
                                : "Choose from " + Words.examples(names(), 30) + ".")));
  }
}
