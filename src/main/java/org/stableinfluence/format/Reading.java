package org.stableinfluence.format;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.draft.RelationChoice;
import org.stableinfluence.format.gml.GmlReader;
import org.stableinfluence.format.meaning.AnswerNeededException;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.pajek.PajekReader;
import org.stableinfluence.format.sif.SifReader;
import org.stableinfluence.format.table.Columns;
import org.stableinfluence.format.table.Proposal;
import org.stableinfluence.format.table.Sheet;
import org.stableinfluence.format.table.SheetRow;
import org.stableinfluence.format.table.TableReader;
import org.stableinfluence.format.text.Source;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.ucinet.UcinetReader;
import org.stableinfluence.format.xml.GexfReader;
import org.stableinfluence.format.xml.GraphMlReader;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;

/** One reading of a network, which remembers how far it came. */
final class Reading {
  private static final int PREVIEW_ROWS = 20;

  private final ReadOptions options;
  private @Nullable TextFile text;
  private @Nullable RelationChoice relations;
  private @Nullable Sheet table;

  Reading(ReadOptions options) {
    this.options = options;
  }

  NetworkData of(Source source) throws IOException {
    TextFile file = new TextFile(source, options.encoding(), options.description());
    RelationChoice choice = new RelationChoice(file, options.relation(), options.weight());
    text = file;
    relations = choice;
    Format format = options.format() == Format.AUTO ? Signature.of(file) : options.format();
    if (List.of(Format.AUTO, Format.EDGE_LIST, Format.MATRIX, Format.NOMINATIONS)
        .contains(format)) {
      Sheet sheet = new Sheet(file);
      table = sheet;
      Proposal.make(sheet, choice);
      if (!file.described().is(Aspect.FORMAT, "sif")) {
        return TableReader.read(sheet).finish(choice);
      }
      format = Format.SIF;
    }
    file.describe(Aspect.FORMAT, Typed.keyword(format));
    for (Aspect aspect :
        List.of(
            Aspect.SOURCE_COLUMN, Aspect.TARGET_COLUMN, Aspect.NOMINATION_COLUMNS, Aspect.WITHIN)) {
      if (file.said().has(aspect) && !file.said().is(aspect, Description.NONE)) {
        throw file.error(
            "The option --%s is for tables, and this is a %s file. Leave it out.",
            aspect.option(), format);
      }
    }
    Draft draft =
        switch (format) {
          case PAJEK -> PajekReader.read(file, choice);
          case UCINET -> UcinetReader.read(file);
          case GRAPHML -> GraphMlReader.read(file);
          case GEXF -> GexfReader.read(file);
          case GML -> GmlReader.read(file);
          default -> SifReader.read(file);
        };
    return draft.finish(choice);
  }

  Preview preview(@Nullable NetworkData network, @Nullable BadInputException problem) {
    Description proposal = text == null ? options.description() : text.described();
    if (problem instanceof AnswerNeededException question && !question.answers().isEmpty()) {
      proposal = proposal.with(question.answers().get(0).description());
    }
    List<String> choices = relations == null ? List.of() : relations.choices();
    if (table == null) {
      return new Preview(
          List.of(), List.of(), List.of(), List.of(), proposal, choices, network, problem);
    }
    Columns columns = table.columns();
    // A matrix may have labels in its first row that would not pass for a header.
    boolean headed = proposal.is(Aspect.HEADER, "yes");
    SheetRow header =
        proposal.is(Aspect.HEADER, "no")
            ? null
            : table.header().orElse(headed ? table.sample().get(0) : null);
    return new Preview(
        IntStream.range(0, columns.size())
            .mapToObj(place -> header == null ? "" : header.cell(place))
            .toList(),
        IntStream.range(0, columns.size()).mapToObj(columns::reference).toList(),
        TableReader.roles(table, proposal),
        table.sample().stream()
            .skip(headed ? 1 : 0)
            .limit(PREVIEW_ROWS)
            .map(row -> IntStream.range(0, columns.size()).mapToObj(row::cell).toList())
            .toList(),
        proposal,
        choices,
        network,
        problem);
  }
}
