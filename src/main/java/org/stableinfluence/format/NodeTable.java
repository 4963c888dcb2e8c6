package org.stableinfluence.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.format.draft.ColumnDraft;
import org.stableinfluence.format.draft.NamedPeople;
import org.stableinfluence.format.draft.TableDraft;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.pajek.PajekProject;
import org.stableinfluence.format.table.Columns;
import org.stableinfluence.format.table.Field;
import org.stableinfluence.format.table.Sheet;
import org.stableinfluence.format.table.SheetRow;
import org.stableinfluence.format.table.Within;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Limits;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Table;
import org.stableinfluence.text.Words;

/** Joins a table of people to a network, by name. */
final class NodeTable {
  private final TextFile file;
  private final NetworkData network;
  private final PersonIndex byName;
  private final TableDraft columns;
  private final List<String> rowNames = new ArrayList<>();
  private final IntStream.Builder rowLines = IntStream.builder();

  private final Description said;

  private NodeTable(TextFile file, NetworkData network, Description said) {
    this.said = said;
    this.file = file;
    this.network = network;
    this.byName = new PersonIndex(network.names());
    this.columns = new TableDraft(file);
  }

  static NetworkData join(NetworkData network, TextFile file, Description said) throws IOException {
    NodeTable table = new NodeTable(file, network, said);
    Format format = Signature.of(file);
    if (format == Format.PAJEK) {
      return table.joinPajekValues();
    }
    if (format != Format.AUTO) {
      throw file.error("This is a network, not a node table. Give a CSV file with a name column.");
    }
    Sheet sheet = new Sheet(file);
    SheetRow first = sheet.sample().get(0);
    // A node table needs a header, so less shows one than in a network.
    if (sheet.header().isEmpty()
        && first.filled().stream().noneMatch(table.byName::knows)
        && first.filled().stream().anyMatch(Headers::identifies)) {
      file.describe(Aspect.HEADER, "yes");
      sheet = new Sheet(file);
    }
    return table.join(sheet);
  }

  private NetworkData joinPajekValues() throws IOException {
    int size = network.names().size();
    if (PajekProject.of(file).addValues(columns, size) == 0) {
      throw file.error(
          "It holds no Pajek partition (.clu) or vector (.vec) with a value for each of the network's %s people. Choose the one that belongs to this network.",
          Words.number(size));
    }
    file.note("The values in " + file.name() + " were given to people in their order.");
    return joined(network.names(), columns.table(size, false));
  }

  private NetworkData join(Sheet sheet) throws IOException {
    SheetRow header =
        sheet
            .header()
            .orElseThrow(
                () ->
                    file.error(
                        sheet.sample().get(0).line(),
                        "The first row does not name the columns. Add a header, such as name,alpha."));

    Optional<Field> group = groupColumn(sheet);
    Within within = new Within(sheet, group.orElse(null));
    Field nameColumn = nameColumn(sheet, header, group, within);
    read(sheet, header, nameColumn, within);
    Table table = columns.table(rowNames.size(), sheet.suggestsDecimalCommas());
    if (rowNames.equals(network.names())) {
      return joined(network.names(), table);
    }
    PersonIndex index =
        ids().filter(byId -> byId.hits(rowNames) > byName.hits(rowNames)).orElse(byName);
    if (!index.equals(byName)) {
      file.note("The node table was matched to the network by its nodes' IDs, not their labels.");
    }
    return match(index, table, nameColumn.in(header));
  }

  private Optional<PersonIndex> ids() {
    return network
        .people()
        .find("id")
        .map(id -> IntStream.range(0, id.rows()).mapToObj(row -> Cells.text(id.cell(row))).toList())
        .map(PersonIndex::new);
  }

  /**
   * The network's column of groups, under the same name; none if the names here hold the groups.
   */
  private Optional<Field> groupColumn(Sheet sheet) {
    if (!said.has(Aspect.WITHIN)
        || said.is(Aspect.WITHIN, Description.NONE)
        || network.people().columns().isEmpty()) {
      return Optional.empty();
    }
    String name = network.people().columns().get(0).name();
    Optional<Field> column = sheet.columns().find(name);
    if (IntStream.range(0, sheet.columns().size())
        .anyMatch(
            place ->
                sheet.sampleOfBody().stream()
                    .limit(20)
                    .anyMatch(row -> byName.knows(row.cell(place))))) {
      return Optional.empty();
    }
    return Optional.of(
        column.orElseThrow(
            () ->
                file.error(
                    "IDs start again within %s, and the node table has no such column. Add it, or write the names as the network does (%s).",
                    Cells.quoted(name), Words.examples(network.names()))));
  }

  /** Of the columns that could hold names, the one that matches best; "name" if it does as well. */
  private Field nameColumn(Sheet sheet, SheetRow header, Optional<Field> group, Within within) {
    Columns all = sheet.columns();
    Stream<Field> stated =
        Stream.of(Aspect.ID_COLUMN, Aspect.SOURCE_COLUMN)
            .map(said::text)
            .filter(name -> !name.matches("[#\\d+]*"))
            .flatMap(name -> all.find(name).stream());
    Stream<Field> called =
        all.where(Headers::namesPeople)
            .boxed()
            .sorted(Comparator.comparing(place -> !Headers.word(header.cell(place)).equals("name")))
            .map(Field::at);
    List<Field> candidates =
        Stream.of(stated, called, all.fullNames().stream())
            .flatMap(fields -> fields)
            .filter(field -> !group.equals(Optional.of(field)))
            .toList();
    if (candidates.isEmpty() && Headers.namesModelInput(header.cell(0))) {
      throw file.error(
          header.line(),
          "No column says who each row is about: there are %s. Add one called name.",
          Words.examples(header.filled(), 10));
    }
    if (candidates.isEmpty()) {
      boolean second = (header.cell(0).isEmpty() && !Headers.namesModelInput(header.cell(1)));
      candidates =
          (group.equals(Optional.of(Field.at(0)))
                  ? IntStream.of(1)
                  : second ? IntStream.of(1, 0) : IntStream.of(0))
              .mapToObj(Field::at)
              .toList();
    }
    return candidates.stream()
        .max(
            Comparator.comparingLong(
                field ->
                    byName.hits(
                        sheet.sampleOfBody().stream()
                            .filter(row -> !field.in(row).isEmpty() && !Names.isTotal(row.cell(0)))
                            .map(row -> within.name(row, field.in(row)))
                            .distinct()
                            .toList())))
        .orElseThrow();
  }

  private void read(Sheet sheet, SheetRow header, Field nameColumn, Within within)
      throws IOException {
    int[] places =
        IntStream.range(0, header.size())
            .filter(place -> !nameColumn.places().contains(place) && !header.cell(place).isEmpty())
            .toArray();
    List<String> inputs =
        header.cells().stream().filter(Headers::namesModelInput).map(Cells::key).toList();
    if (inputs.stream().distinct().count() < inputs.size()) {
      throw file.error(
          header.line(),
          "Among " + Words.examples(inputs, 10) + " a column stands twice. Keep one.");
    }
    List<ColumnDraft> drafts =
        Arrays.stream(places).mapToObj(p -> columns.add(header.cell(p))).toList();
    sheet.readBody(
        row -> {
          String name = Names.tidy(nameColumn.in(row));
          if (Names.isTotal(row.cell(0)) && !byName.knows(row.cell(0))) {
            file.note("The row of totals in the node table was skipped.");
            return;
          }
          check(row, name, sheet.isSpaced() && header.size() > 2 ? header.size() : 0);
          for (int i = 0; i < places.length; i++) {
            drafts.get(i).setTyped(rowNames.size(), row.cell(places[i]));
          }
          rowNames.add(within.name(row, name));
          rowLines.add(row.line());
        });
  }

  /** Where spaces part the cells, a gap would shift the rest, so a row must have them all. */
  private void check(SheetRow row, String name, int cellsNeeded) {
    if (row.size() == 1 && Names.isRemark(row.cell(0)) && !byName.knows(name)) {
      throw row.stray(file);
    }
    if (Names.isNobody(name) && !byName.knows(name)) {
      throw file.error(row.line(), "The row has no name. Fill it in, or remove the row.");
    }
    if (row.size() < cellsNeeded) {
      throw file.error(
          row.line(),
          "The row has fewer cells than the header. Write NA where a value is missing.");
    }
    if (rowNames.size() == Limits.PEOPLE) {
      throw file.tooMany(Limits.PEOPLE, "people");
    }
  }

  private NetworkData match(PersonIndex index, Table table, String nameColumn) {
    int[] lines = rowLines.build().toArray();
    int known = network.names().size();
    int[] rowOf = new int[known + rowNames.size()];
    Arrays.fill(rowOf, -1);
    NamedPeople newcomers = new NamedPeople(file);
    List<String> respelled = new ArrayList<>();
    int[] people = index.match(rowNames, respelled);
    int matched = 0;
    for (int row = 0; row < people.length; row++) {
      String name = rowNames.get(row);
      if (people[row] == PersonIndex.SEVERAL) {
        throw file.error(
            lines[row],
            "Several people in the network are called "
                + Cells.quoted(name)
                + ". Give them different names.");
      }
      int person = people[row] >= 0 ? people[row] : known + newcomers.person(name);
      if (rowOf[person] < 0) {
        rowOf[person] = row;
        matched += person < known ? 1 : 0;
      } else if (isSame(table, rowOf[person], row)) {
        file.note("Repeated rows in the node table were read once.");
      } else {
        throw file.error(
            lines[row],
            "%s already has other values on line %s. Keep one row for each person.",
            Cells.quoted(name),
            lines[rowOf[person]]);
      }
    }
    List<String> unlisted =
        IntStream.range(0, known).filter(p -> rowOf[p] < 0).mapToObj(network.names()::get).toList();
    if (newcomers.size() > matched && unlisted.size() >= Math.max(1, matched)) {
      throw file.error(
          "Only %s of the %s names in its column %s are in the network. It has %s, where the network has %s. Use the same names in both files.",
          Words.number(matched),
          Words.number(matched + newcomers.size()),
          Cells.quoted(nameColumn),
          Words.examples(newcomers.keys()),
          Words.examples(unlisted));
    }
    file.noteEach(
        respelled,
        "name in the node table was",
        "names in the node table were",
        "matched in spite of capitals or zeros (%s).");
    file.noteEach(
        newcomers.keys(),
        "person in the node table has",
        "people in the node table have",
        "no tie (%s).");
    file.noteEach(
        unlisted,
        "person in the network is",
        "people in the network are",
        "not in the node table (%s).");
    List<String> names = new ArrayList<>(network.names());
    names.addAll(newcomers.keys());
    return joined(names, table.select(Arrays.copyOf(rowOf, names.size())));
  }

  private static boolean isSame(Table table, int row, int other) {
    return table.columns().stream()
        .allMatch(c -> Cells.text(c.cell(row)).equals(Cells.text(c.cell(other))));
  }

  /** The table's columns, then those of the network's own that it does not replace. */
  private NetworkData joined(List<String> names, Table table) {
    int known = network.names().size();
    int[] rows =
        IntStream.range(0, names.size()).map(person -> person < known ? person : -1).toArray();
    List<Column> all = new ArrayList<>(table.columns());
    for (Column own : network.people().select(rows).columns()) {
      String plain = own.name().replaceFirst("(?i)^influence::", "");
      if (table.find(own.name()).or(() -> table.find(plain)).isEmpty()) {
        all.add(own);
      } else if (Headers.namesModelInput(own.name())) {
        file.note(
            "The node table replaces the network's own column " + Cells.quoted(own.name()) + ".");
      }
    }
    List<String> notes = new ArrayList<>(network.notes());
    notes.addAll(file.notes());
    return network.withPeople(names, Table.of(all), notes);
  }
}
