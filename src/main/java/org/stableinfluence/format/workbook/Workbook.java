package org.stableinfluence.format.workbook;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** An open workbook, whose sheets give rows of text. */
final class Workbook {
  /** What is done with a workbook while it is open. */
  interface Use<T> {
    T of(Workbook book) throws IOException;
  }

  /** The text of cells that are merged down a column, and the last row that they cover. */
  private record Merged(String text, int lastRow) {}

  private final Source source;
  private final Archive archive;
  private final ReadableWorkbook book;
  private final CellText cellText = new CellText();
  private final List<String> notes = new ArrayList<>();

  private Workbook(Source source, Archive archive, ReadableWorkbook book) {
    this.source = source;
    this.archive = archive;
    this.book = book;
  }

  static <T> T open(Source source, Use<T> use) throws IOException {
    Path file = source.plainFile().orElse(null);
    byte[] bytes;
    try (InputStream in = source.open()) {
      bytes = file == null ? Source.content(in, source.name()) : new byte[0];
    }
    try {
      Archive archive =
          new Archive(
              source,
              file == null ? new SeekableInMemoryByteChannel(bytes) : Files.newByteChannel(file));
      ReadingOptions options = new ReadingOptions(archive.hasStyles(), false);
      try (ReadableWorkbook book =
          file == null
              ? new ReadableWorkbook(new ByteArrayInputStream(bytes), options)
              : new ReadableWorkbook(file.toFile(), options)) {
        return use.of(new Workbook(source, archive, book));
      }
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      // The library reports a malformed part by whatever exception its parsing runs into.
      throw new BadInputException(
          source.name()
              + ": The workbook is damaged, cut short or of an unusual kind. Open it, choose File > Save As, and save it as an Excel Workbook (.xlsx) or as CSV.",
          e);
    }
  }

  Source source() {
    return source;
  }

  List<String> notes() {
    return notes;
  }

  /** The names of the sheets, in order. */
  List<String> sheets(boolean hiddenToo) {
    return book.getSheets()
        .filter(sheet -> hiddenToo || sheet.getVisibility() == SheetVisibility.VISIBLE)
        .map(Sheet::getName)
        .toList();
  }

  /** The first few rows that are not empty. */
  List<List<String>> firstRows(String sheet) throws IOException {
    List<List<String>> first = new ArrayList<>();
    try (Stream<Row> rows = book.findSheet(sheet).orElseThrow().openStream()) {
      for (Iterator<Row> each = rows.iterator(); first.size() < 5 && each.hasNext(); ) {
        List<String> cells = cells(each.next());
        if (cells.stream().anyMatch(cell -> !cell.isEmpty())) {
          first.add(cells);
        }
      }
    }
    return first;
  }

  /** Hands over each row with its number. A cell merged down a column stands in all its rows. */
  void read(String name, BiConsumer<Integer, List<String>> reader) throws IOException {
    Sheet sheet = book.findSheet(name).orElseThrow();
    Deque<CellRangeAddress> merges =
        archive.merged(sheet.getId()).stream()
            .filter(range -> range.getFirstColumn() == range.getLastColumn())
            .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
            .collect(Collectors.toCollection(ArrayDeque::new));
    Map<Integer, Merged> open = new HashMap<>();
    boolean uncalculated = archive.awaitsCalculation();
    int hidden = 0;
    int number = 0;
    try (Stream<Row> rows = sheet.openStream()) {
      for (Iterator<Row> each = rows.iterator(); each.hasNext(); ) {
        Row row = each.next();
        number = Math.max(number + 1, row.getRowNum());
        row.stream().filter(Objects::nonNull).forEach(cell -> check(name, cell, uncalculated));
        List<String> cells = cells(row);
        if (cells.stream().allMatch(String::isEmpty)) {
          continue;
        }
        int index = number - 1;
        open.values().removeIf(merged -> merged.lastRow() < index);
        open.forEach(
            (column, merged) -> {
              cells.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), ""));
              cells.set(column, merged.text());
            });
        while (!merges.isEmpty() && merges.element().getFirstRow() <= index) {
          CellRangeAddress range = merges.remove();
          if (range.getFirstRow() == index && range.getFirstColumn() < cells.size()) {
            open.put(
                range.getFirstColumn(),
                new Merged(cells.get(range.getFirstColumn()), range.getLastRow()));
          }
        }
        hidden += row.isHidden() ? 1 : 0;
        reader.accept(number, cells);
      }
    }
    if (hidden > 0) {
      notes.add(
          "In the sheet %s, %s read like the others."
              .formatted(
                  Cells.quoted(name),
                  Words.count(
                      hidden, "hidden or filtered row was", "hidden or filtered rows were")));
    }
  }

  /** The whole sheet, for the reader of tables. */
  Source table(String sheet) throws IOException {
    SheetText text = new SheetText(source);
    read(sheet, text::add);
    return text.source(sheet);
  }

  private List<String> cells(Row row) {
    List<String> cells = new ArrayList<>(row.getCellCount());
    row.forEach(cell -> cells.add(cell == null ? "" : cellText.of(cell)));
    return cells;
  }

  /** Programs that write formulas without working them out leave no value, or a 0. */
  private void check(String sheet, Cell cell, boolean uncalculated) {
    String value = cell.getRawValue();
    if (cell.getFormula() != null
        && (value == null || (uncalculated && (value.isEmpty() || value.equals("0"))))) {
      throw source.error(
          "The formula in cell %s of the sheet %s has not been worked out. Open the workbook in Excel, and save it again."
              .formatted(cell.getAddress(), Cells.quoted(sheet)));
    }
  }
}
