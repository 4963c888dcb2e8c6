package org.stableinfluence.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.workbook.ChosenSheets;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;

/** Reads a network and its table of people, each of which is a file or a sheet of a workbook. */
final class FileReading {
  private ReadOptions options;
  private final Reading ties;
  private Description sheets = Description.EMPTY;

  FileReading(ReadOptions options) {
    this.options = options;
    this.ties = new Reading(options);
  }

  /** A node table takes the place of a sheet of people in the network's own workbook. */
  NetworkData of(Path file, @Nullable Path nodes) throws IOException {
    Source source = Source.of(file);
    if (nodes == null) {
      return of(source);
    }
    Source people = Source.of(nodes);
    if (options.nodesSheet() != null && Files.isSameFile(file, nodes)) {
      return of(source);
    }
    NetworkData network = of(source, Description.NONE);
    sheets = sheets.with(Aspect.NODES_SHEET);
    if (Files.isSameFile(file, nodes)) {
      options = options.with(sheets);
    }
    return withPeople(network, people);
  }

  NetworkData of(Source source) throws IOException {
    if (!ChosenSheets.isWorkbook(source)) {
      requireUnsaid(source, Aspect.NODES_SHEET);
    }
    return of(source, options.nodesSheet());
  }

  private NetworkData of(Source source, @Nullable String peopleSheet) throws IOException {
    if (!ChosenSheets.isWorkbook(source)) {
      requireUnsaid(source, Aspect.SHEET);
      return ties.of(source);
    }
    ChosenSheets chosen = ChosenSheets.ofNetwork(source, options.sheet(), peopleSheet);
    Source people = chosen.people();
    sheets =
        sheets
            .with(Aspect.SHEET, chosen.table().sheetName())
            .with(Aspect.NODES_SHEET, people == null ? Description.NONE : people.sheetName());
    NetworkData network = noted(ties.of(chosen.table()), chosen.notes());
    try {
      return people == null ? network : joined(network, people);
    } catch (BadInputException problem) {
      throw peopleSheet != null
          ? problem
          : new BadInputException(
              problem.getMessage() + " Or do without that sheet (--nodes-sheet none).", problem);
    }
  }

  NetworkData withPeople(NetworkData network, Source people) throws IOException {
    if (!ChosenSheets.isWorkbook(people)) {
      requireUnsaid(people, Aspect.NODES_SHEET);
      return joined(network, people);
    }
    boolean none = options.description().is(Aspect.NODES_SHEET, Description.NONE);
    ChosenSheets chosen =
        ChosenSheets.ofPeople(people, options.sheet(), none ? null : options.nodesSheet());
    sheets = sheets.with(Aspect.NODES_SHEET, chosen.table().sheetName());
    return joined(noted(network, chosen.notes()), chosen.table());
  }

  Preview preview(@Nullable NetworkData network, @Nullable BadInputException problem) {
    Preview table = ties.preview(network, problem);
    // While the sheet is in question, none is shown as chosen.
    Description proposal =
        table.proposal().with(Aspect.SHEET).with(Aspect.NODES_SHEET).with(sheets);
    return new Preview(
        table.header(),
        table.columns(),
        table.roles(),
        table.rows(),
        proposal,
        table.relations(),
        network,
        problem);
  }

  private NetworkData joined(NetworkData network, Source people) throws IOException {
    return NodeTable.join(network, new TextFile(people, options.encoding()), options.description());
  }

  private void requireUnsaid(Source source, Aspect aspect) {
    if (options.description().has(aspect) && !options.description().is(aspect, Description.NONE)) {
      throw source.error("This is not a workbook, so leave out the option --%s.", aspect.option());
    }
  }

  private static NetworkData noted(NetworkData network, List<String> notes) {
    return network.withPeople(
        network.names(),
        network.people(),
        Stream.concat(notes.stream(), network.notes().stream()).distinct().toList());
  }
}
