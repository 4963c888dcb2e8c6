package org.stableinfluence.format.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.stableinfluence.format.draft.Draft;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.meaning.Role;
import org.stableinfluence.model.BadInputException;

/** The second step in reading a table: reads it by its description, and by nothing else. */
public final class TableReader {
  private TableReader() {}

  public static Draft read(Sheet sheet) throws IOException {
    Description description = sheet.file.described();
    if (description.is(Aspect.FORMAT, Proposal.EDGE_LIST)) {
      return new EdgeListReader(sheet).read();
    }
    return description.has(Aspect.NOMINATION_COLUMNS)
        ? new NominationReader(sheet).read()
        : MatrixReader.read(sheet);
  }

  /** The part that each column has in a description. */
  public static List<Role> roles(Sheet sheet, Description description) {
    Columns columns = sheet.columns();
    boolean matrix = description.is(Aspect.FORMAT, Proposal.MATRIX);
    boolean listed = description.has(Aspect.NOMINATION_COLUMNS);
    List<Role> roles =
        new ArrayList<>(
            Collections.nCopies(columns.size(), matrix && !listed ? Role.VALUE : Role.OTHER));
    BiConsumer<Field, Role> mark =
        (field, role) -> field.places().forEach(place -> roles.set(place, role));
    Map.of(
            Aspect.SOURCE_COLUMN,
            Role.SOURCE,
            Aspect.TARGET_COLUMN,
            Role.TARGET,
            Aspect.ID_COLUMN,
            Role.ID,
            Aspect.WITHIN,
            Role.GROUP)
        .forEach(
            (aspect, role) ->
                columns
                    .find(description.text(aspect))
                    .ifPresent(field -> mark.accept(field, role)));
    try {
      columns
          .nominations(description)
          .forEach(field -> mark.accept(field, matrix ? Role.VALUE : Role.NOMINATION));
    } catch (BadInputException unknownColumn) {
      // The reading has failed for the same reason, and says so.
    }
    return roles;
  }
}
