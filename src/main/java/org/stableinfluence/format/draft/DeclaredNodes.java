package org.stableinfluence.format.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Table;

/**
 * The nodes of a GraphML, GEXF or GML file: each declared once under an ID, before or after use.
 */
public final class DeclaredNodes {
  private final TextFile file;
  private final Draft draft;
  private final NamedPeople ids;
  private final BitSet declared = new BitSet();
  private final List<String> labels = new ArrayList<>();
  private final BitSet named = new BitSet();
  private int[] firstLine = new int[16];

  public DeclaredNodes(TextFile file, Draft draft) {
    this.file = file;
    this.draft = draft;
    this.ids = new NamedPeople(file);
  }

  public int declare(String id, int line) {
    int person = refer(id, line);
    if (declared.get(person)) {
      throw file.error(
          line, "A second node has the ID " + Cells.quoted(id) + ". Give each its own.");
    }
    declared.set(person);
    return person;
  }

  public int refer(String id, int line) {
    int person = ids.person(id);
    if (person == labels.size()) {
      labels.add("");
      if (person == firstLine.length) {
        firstLine = Arrays.copyOf(firstLine, 2 * person);
      }
      firstLine[person] = line;
    }
    return person;
  }

  /** Takes an attribute "name", or failing that "label", as what the person is called. */
  public boolean takeAsName(int person, String attribute, String value) {
    boolean name = attribute.equalsIgnoreCase("name");
    if ((name || (attribute.equalsIgnoreCase("label") && !named.get(person))) && !value.isEmpty()) {
      labels.set(person, value);
      named.set(person, name);
    }
    return name;
  }

  /** Gives the draft its names, and keeps the IDs in a column where they are not the names. */
  public Draft finish() {
    int stranger = declared.nextClearBit(0);
    if (stranger < ids.size()) {
      throw file.error(
          firstLine[stranger],
          "The edge names %s, but no node has that ID. Add the node, or correct the edge.",
          Cells.quoted(ids.keys().get(stranger)));
    }
    List<String> names = new ArrayList<>(ids.keys());
    for (int person = 0; person < names.size(); person++) {
      if (!labels.get(person).isEmpty()) {
        names.set(person, labels.get(person));
      }
    }
    Table columns = draft.people().table(names.size(), false);
    if (!names.equals(ids.keys())) {
      Spellings.noteNamesakes(file, names);
      if (columns.find("id").isEmpty()) {
        ColumnDraft column = draft.people().column("id");
        for (int person = 0; person < names.size(); person++) {
          column.set(person, ids.keys().get(person));
        }
      }
    }
    columns.find("bipartite").filter(side -> !draft.isProjected()).ifPresent(this::queryTwoModes);
    draft.people().dropIfEmpty("name");
    draft.setNames(names);
    return draft;
  }

  private void queryTwoModes(Column side) {
    for (int person = 1; person < side.rows(); person++) {
      if (!Cells.text(side.cell(person)).equals(Cells.text(side.cell(0)))) {
        throw file.twoMode("its attribute " + Cells.quoted(side.name()) + " says");
      }
    }
  }
}
