package org.stableinfluence.format.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.Answer;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.input.Cells;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/**
 * The sheets of a workbook that are to be read, as tables. A sheet is taken unasked only if it is
 * the one left after those of remarks and of people, which are known by their names or headers.
 *
 * @param table the sheet that was asked for: that of the ties, or of a node table
 * @param people a sheet of people that goes with the ties
 * @param notes sentences on what was chosen and left out
 */
public record ChosenSheets(Source table, @Nullable Source people, List<String> notes) {
  private static final Pattern REMARKS =
      Pattern.compile(
          "readme|notes?|codebook|about|info|instructions?|description|documentation|legend|key|metadata|contents|(data)?dictionary");
  private static final Pattern PEOPLE =
      Pattern.compile(
          "(nodes?|vertex|vertices|people|persons|actors?|demographics|roster)(list|table|data)?|.*attributes?");

  /** Whether the bytes start as a workbook's do. */
  public static boolean isWorkbook(Source source) throws IOException {
    try (InputStream in = source.open()) {
      return new String(in.readNBytes(4), ISO_8859_1).equals("PK\3\4");
    }
  }

  /** The names of the sheets that are shown and not empty. */
  public static List<String> names(Source source) throws IOException {
    return Workbook.open(source, ChosenSheets::filled);
  }

  /** The ties, and the people if a sheet lists them. A null name leaves the choice to this. */
  public static ChosenSheets ofNetwork(
      Source source, @Nullable String ties, @Nullable String people) throws IOException {
    return Workbook.open(source, book -> ofNetwork(book, ties, people));
  }

  /** The sheet of a node table, which is not that of the ties if there is another. */
  public static ChosenSheets ofPeople(Source source, @Nullable String ties, @Nullable String people)
      throws IOException {
    return Workbook.open(
        source,
        book -> {
          boolean nodeXl = NodeXl.wrote(book);
          List<String> likely = nodeXl ? List.of(NodeXl.VERTICES) : ofPeople(book);
          List<String> others = without(candidates(book), List.of(String.valueOf(ties)));
          String sheet =
              people != null
                  ? named(book, people, Aspect.NODES_SHEET)
                  : only(book, likely.isEmpty() ? others : likely, "people", Aspect.NODES_SHEET);
          Source table =
              nodeXl && sheet.equals(NodeXl.VERTICES)
                  ? new NodeXl(book).vertices()
                  : book.table(sheet);
          if (filled(book).size() > 1) {
            book.notes().add("The people were read from %s.".formatted(table.name()));
          }
          return new ChosenSheets(table, null, book.notes());
        });
  }

  private static ChosenSheets ofNetwork(
      Workbook book, @Nullable String saidTies, @Nullable String saidPeople) throws IOException {
    boolean none = Description.NONE.equalsIgnoreCase(saidPeople);
    String ties = saidTies == null ? null : named(book, saidTies, Aspect.SHEET);
    String people = saidPeople == null || none ? null : named(book, saidPeople, Aspect.NODES_SHEET);
    if (NodeXl.wrote(book) && (ties == null || ties.equals(NodeXl.EDGES))) {
      NodeXl layout = new NodeXl(book);
      book.notes()
          .add("The workbook is NodeXL's. Its columns for drawing and its metrics were left out.");
      Source vertices = layout.vertices();
      Source own = people == null || people.equals(NodeXl.VERTICES) ? vertices : book.table(people);
      return new ChosenSheets(layout.edges(), none ? null : own, book.notes());
    }
    List<String> lists = people == null ? ofPeople(book) : List.of(people);
    if (ties == null) {
      List<String> rest = without(candidates(book), lists);
      ties = only(book, rest.isEmpty() ? candidates(book) : rest, "ties", Aspect.SHEET);
    }
    lists = none ? List.of() : without(lists, List.of(ties));
    people = lists.size() == 1 ? lists.get(0) : null;
    List<String> unread =
        without(filled(book), people == null ? List.of(ties) : List.of(ties, people));
    if (people != null || !unread.isEmpty()) {
      book.notes()
          .add(
              "The ties were read from the sheet "
                  + Cells.quoted(ties)
                  + (people == null ? "." : ", and the people from " + Cells.quoted(people) + ".")
                  + (unread.isEmpty() || none ? "" : " Not read: " + Words.examples(unread) + "."));
    }
    return new ChosenSheets(
        book.table(ties), people == null ? null : book.table(people), book.notes());
  }

  private static List<String> filled(Workbook book) throws IOException {
    List<String> filled = new ArrayList<>();
    for (String sheet : book.sheets(false)) {
      if (!book.firstRows(sheet).isEmpty()) {
        filled.add(sheet);
      }
    }
    return filled;
  }

  private static List<String> candidates(Workbook book) throws IOException {
    List<String> filled = filled(book);
    List<String> data =
        filled.stream().filter(sheet -> !REMARKS.matcher(Headers.word(sheet)).matches()).toList();
    return data.isEmpty() ? filled : data;
  }

  /** A sheet with a column of ends or of nominations holds ties, whatever it is called. */
  private static List<String> ofPeople(Workbook book) throws IOException {
    List<String> lists = new ArrayList<>();
    for (String sheet : candidates(book)) {
      List<String> header =
          book.firstRows(sheet).stream().filter(Headers::isKnown).findFirst().orElse(List.of());
      boolean ties =
          Headers.ends(header).isPresent() || header.stream().anyMatch(Headers::namesContacts);
      if (!ties
          && (PEOPLE.matcher(Headers.word(sheet)).matches()
              || header.stream().anyMatch(Headers::namesModelInput))) {
        lists.add(sheet);
      }
    }
    return lists;
  }

  private static String only(Workbook book, List<String> likely, String things, Aspect aspect)
      throws IOException {
    List<String> filled = filled(book);
    if (likely.size() == 1 || filled.size() == 1) {
      return (likely.size() == 1 ? likely : filled).get(0);
    }
    if (filled.isEmpty()) {
      throw book.source().error("It is empty. Choose a file with data in it.");
    }
    throw ask(
        book,
        "The workbook has several sheets that could hold the " + things + ".",
        likely,
        aspect);
  }

  private static String named(Workbook book, String name, Aspect aspect) throws IOException {
    for (String sheet : book.sheets(true)) {
      if (Cells.key(sheet).equals(Cells.key(name))) {
        return sheet;
      }
    }
    throw ask(book, "The workbook has no sheet " + Cells.quoted(name) + ".", List.of(), aspect);
  }

  private static BadInputException ask(
      Workbook book, String finding, List<String> likely, Aspect aspect) throws IOException {
    return AnswerNeededException.at(
        book.source().name(),
        finding,
        (likely.isEmpty() ? filled(book) : likely)
            .stream()
                .map(
                    sheet ->
                        Answer.of(
                            "the "
                                + (aspect == Aspect.SHEET ? "ties" : "people")
                                + " are in "
                                + Cells.quoted(sheet),
                            aspect,
                            sheet))
                .toList());
  }

  private static List<String> without(List<String> sheets, List<String> others) {
    return sheets.stream()
        .filter(sheet -> others.stream().noneMatch(sheet::equalsIgnoreCase))
        .toList();
  }
}
