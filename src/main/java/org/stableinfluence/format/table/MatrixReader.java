package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.MatrixCells;
import org.stableinfluence.format.draft.Spellings;
import org.stableinfluence.format.table.MatrixLabels.RowLabel;
import org.stableinfluence.format.text.Names;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.text.Words;

/** Reads an adjacency matrix: each row's person points to the columns' people. */
final class MatrixReader {
  private final Sheet sheet;
  private final TextFile file;
  private final MatrixLayout layout;
  private final MatrixLabels labels;
  private final Draft draft;
  private final MatrixCells cells;
  private int rowsRead;
  private boolean writtenAbove;
  private boolean writtenBelow;
  private boolean zeros;

  private MatrixReader(Sheet sheet, MatrixLayout layout, MatrixLabels labels) {
    this.sheet = sheet;
    this.file = sheet.file;
    this.layout = layout;
    this.labels = labels;
    this.draft = new Draft(file, Draft.Kind.CELLS);
    this.cells = new MatrixCells(file, draft);
  }

  static Draft read(Sheet sheet) throws IOException {
    MatrixLayout layout = MatrixLayout.described(sheet);
    int headerRows = layout.header().isEmpty() ? 0 : 1;
    List<RowLabel> rows = new ArrayList<>();
    IntSummaryStatistics filled = new IntSummaryStatistics();
    IntSummaryStatistics written = new IntSummaryStatistics();
    sheet.read(
        headerRows,
        row -> {
          rows.add(
              new RowLabel(row.line(), Names.tidy(row.cell(Math.max(0, layout.labelColumn())))));
          filled.accept(row.size());
          written.accept(row.width());
        });
    // The last columns may be blank throughout, and still be people.
    int square = rows.size() + (layout.hasRowLabels() ? 1 : 0);
    int width =
        filled.getMax() < square && written.getMin() == square
            ? square
            : Math.max(0, filled.getMax());
    MatrixReader reader =
        new MatrixReader(sheet, layout, new MatrixLabels(sheet, layout, rows, width));
    sheet.read(headerRows, reader::add);
    return reader.finish();
  }

  private void add(SheetRow row) {
    int index = rowsRead++;
    int source = labels.rowPerson(index);
    if (row.size() > labels.columns()) {
      throw sheet.tooWide(row, labels.columns());
    }
    int values = row.width() - (layout.hasRowLabels() ? 1 : 0);
    boolean triangle = !writtenAbove && (values == index || values == index + 1);
    if (row.width() < labels.columns()
        && !triangle
        && (sheet.isSpaced() || row.cells().contains("0"))) {
      throw file.error(
          row.line(),
          "The row has %s, but the matrix has %s. Fill in every cell.",
          Words.count(row.width(), "cell", "cells"),
          Words.count(labels.columns(), "column", "columns"));
    }
    for (int column = 0; column < labels.columns() && source != MatrixLabels.SKIPPED; column++) {
      String cell = row.cell(column);
      int target = labels.columnPerson(column);
      if (target == MatrixLabels.ATTRIBUTE) {
        draft.people().column(layout.header().get(column)).setTyped(source, cell);
      } else if (target != MatrixLabels.SKIPPED) {
        writtenAbove |= !cell.isEmpty() && source < target;
        writtenBelow |= !cell.isEmpty() && source > target;
        zeros |= cell.equals("0") && source != target;
        cells.add(source, target, cell, row.line());
      }
    }
  }

  private Draft finish() {
    List<String> names = labels.names();
    if (!draft.isProjected()) {
      file.note(
          "The file was read as a matrix of %s, each row pointing to its columns.",
          Words.count(names.size(), "person", "people"));
    }
    List<String> attributes =
        IntStream.range(0, labels.columns())
            .filter(column -> labels.columnPerson(column) == MatrixLabels.ATTRIBUTE)
            .mapToObj(layout.header()::get)
            .toList();
    file.noteAny(attributes, "Columns that are not people were kept as attributes: %s.");
    if (writtenAbove != writtenBelow && zeros && !draft.isProjected()) {
      file.note("Only half of the matrix is filled in, so its ties are undirected.");
      draft.markAllUndirected();
    }
    cells.noteNonResponse(names);
    if (draft.isProjected()) {
      BitSet rows = new BitSet();
      rows.set(0, labels.rows());
      draft.setRowPeople(rows);
    }
    Spellings.noteNamesakes(file, draft.isProjected() ? names.subList(0, labels.rows()) : names);
    draft.setNames(names);
    draft.expectDecimalCommas(sheet.suggestsDecimalCommas());
    return draft;
  }
}
