package org.stableinfluence.app.importing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.format.Preview;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.meaning.Role;
import org.stableinfluence.model.BadInputException;

/** What the dialog lets a column be, and the reading options that say so. */
enum ColumnUse {
  FROM("From", Role.SOURCE),
  TO("To", Role.TARGET),
  RESPONDENT("Respondent", Role.ID),
  LAST_NAME("Last name", Role.ID),
  NAMED("Person named", Role.NOMINATION),
  TIES("Ties to this person", Role.VALUE),
  GROUP("Village or class", Role.GROUP),
  OTHER("Other data", Role.OTHER);

  final String label;
  private final Role role;

  ColumnUse(String label, Role role) {
    this.label = label;
    this.role = role;
  }

  /** The uses that go with the table's layout. */
  static List<ColumnUse> offered(Preview table) {
    return switch (table.proposal().text(Aspect.FORMAT)) {
      case "edge-list" -> List.of(FROM, TO, GROUP, OTHER);
      case "nominations" -> List.of(RESPONDENT, LAST_NAME, NAMED, GROUP, OTHER);
      case "matrix" ->
          table.proposal().is(Aspect.HEADER, "no")
              ? List.of(RESPONDENT, TIES)
              : List.of(RESPONDENT, LAST_NAME, TIES, GROUP, OTHER);
      default -> List.of(FROM, TO, RESPONDENT, NAMED, GROUP, OTHER);
    };
  }

  static ColumnUse of(Preview table, int place) {
    Role role = table.roles().get(place);
    if (role == Role.ID
        && table.proposal().text(Aspect.ID_COLUMN).endsWith("+" + table.columns().get(place))) {
      return LAST_NAME;
    }
    return List.of(values()).stream().filter(use -> use.role == role).findFirst().orElse(OTHER);
  }

  /** The columns that differ from this one only in their numbers, and are not yet used so. */
  List<Integer> alike(Preview table, int place) {
    String name = table.header().get(place);
    if (name.isEmpty() || !List.of(NAMED, TIES, OTHER).contains(this)) {
      return List.of();
    }
    String stem = name.replaceFirst("\\d+(?=\\s*$)", "");
    return IntStream.range(0, table.header().size())
        .filter(other -> other != place && table.roles().get(other) == table.roles().get(place))
        .filter(other -> table.header().get(other).replaceFirst("\\d+(?=\\s*$)", "").equals(stem))
        .boxed()
        .toList();
  }

  /**
   * The options with these columns put to this use. Only what changes is stated, so that the rest
   * is still proposed and queried.
   */
  ReadOptions given(Preview table, List<Integer> places, ReadOptions options) {
    List<Role> before = table.roles();
    List<Role> after = new ArrayList<>(before);
    Role former = before.get(places.get(0));
    if (List.of(FROM, TO, RESPONDENT).contains(this)) {
      boolean swap = this != RESPONDENT && (former == Role.SOURCE || former == Role.TARGET);
      after.replaceAll(one -> one != role ? one : swap ? former : Role.OTHER);
    }
    places.forEach(place -> after.set(place, role));
    boolean matrix = table.proposal().is(Aspect.FORMAT, "matrix");
    ReadOptions said = options;
    // With a column fewer, a matrix would no longer be recognized.
    for (Aspect kept :
        matrix ? List.of(Aspect.FORMAT, Aspect.HEADER, Aspect.ID_COLUMN) : List.<Aspect>of()) {
      said = said.with(kept, table.proposal().get(kept));
    }
    for (Role changed : Role.values()) {
      List<String> columns = columns(table, after, changed);
      if (changed == Role.OTHER || columns.equals(columns(table, before, changed))) {
        continue;
      }
      if (columns.isEmpty()
          && this == OTHER
          && changed != Role.GROUP
          && !(matrix && changed == Role.ID)) {
        throw new BadInputException(
            "One column must be \"%s\". Choose that above the right column, and this one is freed."
                .formatted(of(table, places.get(0)).label));
      }
      said = stated(said, changed, columns, matrix);
    }
    if (this == LAST_NAME) {
      List<String> parts = new ArrayList<>(columns(table, after, Role.ID));
      parts.remove(table.columns().get(places.get(0)));
      parts.add(table.columns().get(places.get(0)));
      said = said.with(Aspect.ID_COLUMN, String.join("+", parts));
    }
    // In a plain matrix, whatever does not hold the labels holds ties.
    boolean plain =
        !table.proposal().has(Aspect.NOMINATION_COLUMNS)
            && matrix
            && (role == Role.ID || former == Role.ID);
    return plain ? said.with(Aspect.NOMINATION_COLUMNS) : said;
  }

  private static ReadOptions stated(
      ReadOptions options, Role role, List<String> columns, boolean matrix) {
    String joined = String.join("+", columns);
    return switch (role) {
      case SOURCE -> options.with(Aspect.SOURCE_COLUMN, joined);
      case TARGET -> options.with(Aspect.TARGET_COLUMN, joined);
      case ID ->
          options.with(Aspect.ID_COLUMN, matrix && columns.isEmpty() ? Description.NONE : joined);
      case GROUP -> options.with(Aspect.WITHIN, columns.isEmpty() ? Description.NONE : joined);
      // A relation that stood for a series of columns would now narrow the chosen ones.
      default ->
          (options.description().text(Aspect.RELATION).contains("=")
                  ? options
                  : options.withRelation(null))
              .with(Aspect.NOMINATION_COLUMNS, columns);
    };
  }

  private static List<String> columns(Preview table, List<Role> roles, Role role) {
    return IntStream.range(0, roles.size())
        .filter(place -> roles.get(place) == role)
        .mapToObj(table.columns()::get)
        .toList();
  }
}
