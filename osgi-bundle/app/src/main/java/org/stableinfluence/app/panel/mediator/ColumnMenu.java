package org.stableinfluence.app.panel.mediator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;

/** The columns on offer for one attribute, and the one in use. */
public record ColumnMenu(List<Item> items, Item chosen) {
  /** A column, or the choice of none, and the option's text for it. */
  public record Item(String column, String label) {}

  /** A column is judged by this many of its filled cells. */
  private static final int SAMPLE = 50;

  static ColumnMenu of(Attribute attribute, NetworkData data, ModelOptions model) {

    // A column with the usual name is read unless it is refused by name.
    Optional<String> usual =
        model
            .withColumn(attribute, null)
            .columnIn(data, attribute)
            .filter(column -> filled(column).findAny().isPresent())
            .map(Column::name);
    String name = model.columns().getOrDefault(attribute, "");
    boolean refused = usual.isPresent() || name.equals(ModelOptions.NO_COLUMN);
    List<Item> items =
        new ArrayList<>(
            List.of(new Item(refused ? ModelOptions.NO_COLUMN : "", without(attribute))));
    usual.ifPresent(column -> items.add(new Item("", column)));
    (attribute.ofEdges() ? data.edges() : data.people())
        .columns().stream()
            .filter(column -> suits(column, attribute))
            .map(Column::name)
            .sorted(String.CASE_INSENSITIVE_ORDER)
            .forEach(column -> items.add(new Item(column, column)));
    Item chosen =
        items.stream()
            .filter(item -> item.column().equalsIgnoreCase(name))
            .findFirst()
            .orElse(new Item(name, name));
    if (!items.contains(chosen)) {
      items.add(chosen);
    }
    return new ColumnMenu(items, chosen);
  }

  /** The first item, which stands for no column. */
  public Item none() {
    return items.get(0);
  }

  public boolean isInUse() {
    return !chosen.equals(none());
  }

  private static String without(Attribute attribute) {
    return switch (attribute) {
      case ALPHA -> "The same for everyone";
      case COST -> "1 for everyone";
      case ELIGIBLE -> "Everyone";
      case SUBSIDY, ADOPTERS -> "Nobody";
      case GROUP -> "No groups";
      case WEIGHT -> "All ties count the same";
      case TIE_FILTER -> "Every edge is a tie";
    };
  }

  private static boolean suits(Column column, Attribute attribute) {
    String name = Cells.key(column.name());
    if (name.equals("name") || name.equals("shared name") || name.startsWith("influence::")) {
      return false;
    }
    return switch (attribute) {
      case ALPHA, COST, WEIGHT -> filled(column).anyMatch(row -> !Double.isNaN(column.number(row)));
      case TIE_FILTER -> filled(column).anyMatch(row -> !Double.isNaN(column.tieValue(row)));
      case GROUP -> filled(column).findAny().isPresent();
      case ELIGIBLE, SUBSIDY, ADOPTERS ->
          filled(column).findAny().isPresent()
              && filled(column).allMatch(row -> Cells.yesNo(column.cell(row)).isPresent());
    };
  }

  private static IntStream filled(Column column) {
    return IntStream.range(0, column.rows()).filter(row -> !column.isMissing(row)).limit(SAMPLE);
  }
}
