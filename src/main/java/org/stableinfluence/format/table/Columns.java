package org.stableinfluence.format.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.format.meaning.Aspect;
import org.stableinfluence.format.meaning.Description;
import org.stableinfluence.format.text.Headers;
import org.stableinfluence.format.text.TextFile;
import org.stableinfluence.format.text.Tokens;
import org.stableinfluence.input.Cells;
import org.stableinfluence.text.Words;

/**
 * A table's columns, and how options refer to them: by name, by position from 1 (#2 where 2 is also
 * a name), as First+Last, and in a list also as a range first:last.
 */
public final class Columns {
  private final TextFile file;
  private final List<String> names;
  private final List<String> titles;
  private final Map<String, List<Integer>> places = new HashMap<>();

  Columns(TextFile file, List<String> names, List<String> titles) {
    this.file = file;
    this.names = names;
    this.titles = titles;
    for (int place = 0; place < names.size(); place++) {
      places.computeIfAbsent(Cells.key(names.get(place)), key -> new ArrayList<>()).add(place);
    }
    places.remove("");
  }

  public int size() {
    return names.size();
  }

  /** The column's name; empty if it has none. */
  public String name(int place) {
    return place < names.size() ? names.get(place) : "";
  }

  /** The question's full text, where an export gives that below the name; else the name. */
  String title(int place) {
    return place < titles.size() ? titles.get(place) : name(place);
  }

  /** The columns of first and last names, joined either way round. */
  public List<Field> fullNames() {
    int first = where(Headers::namesFirstNames).findFirst().orElse(-1);
    int last = where(Headers::namesLastNames).findFirst().orElse(-1);
    return first < 0 || last < 0
        ? List.of()
        : List.of(new Field(List.of(first, last)), new Field(List.of(last, first)));
  }

  public IntStream where(Predicate<String> name) {
    return IntStream.range(0, size()).filter(place -> name.test(name(place)));
  }

  /** How an option refers to the column. */
  public String reference(int place) {
    String name = name(place);
    String position = Integer.toString(place + 1);
    boolean plain =
        name.length() <= 60
            && name.chars().noneMatch(c -> ",;\n".indexOf(c) >= 0)
            && !name.equalsIgnoreCase(Description.NONE);
    return plain && List.of(place).equals(places.get(Cells.key(name)))
        ? name
        : places.containsKey(position) ? "#" + position : position;
  }

  String reference(Field field) {
    return field.places().stream().map(this::reference).collect(Collectors.joining("+"));
  }

  /** The same for many, with long runs as ranges. */
  List<String> references(List<Integer> chosen) {
    List<String> references = new ArrayList<>();
    for (int from = 0; from < chosen.size(); from++) {
      int to = from;
      while (to + 1 < chosen.size() && chosen.get(to + 1) == chosen.get(to) + 1) {
        to++;
      }
      String first = reference(chosen.get(from));
      from = to - from > 3 ? to : from;
      String last = reference(chosen.get(from));
      references.add(first.equals(last) ? first : first + ":" + last);
    }
    return references;
  }

  /** The column in a sentence. */
  String shown(Field field) {
    return name(field.first()).isEmpty()
        ? "column " + (field.first() + 1)
        : Cells.quoted(field.places().stream().map(this::name).collect(Collectors.joining("+")));
  }

  public Optional<Field> find(String reference) {
    List<Integer> parts =
        place(reference) >= 0
            ? List.of(place(reference))
            : Arrays.stream(reference.split("\\+", -1)).map(this::place).toList();
    return parts.contains(-1) ? Optional.empty() : Optional.of(new Field(parts));
  }

  /** The column that has this part in the description, if any does. */
  Optional<Field> one(Description description, Aspect aspect) {
    String reference = description.text(aspect);
    return reference.isEmpty() || description.is(aspect, Description.NONE)
        ? Optional.empty()
        : Optional.of(find(reference).orElseThrow(() -> unknown(reference, aspect)));
  }

  List<Field> nominations(Description description) {
    return description.get(Aspect.NOMINATION_COLUMNS).stream()
        .flatMap(this::list)
        .distinct()
        .toList();
  }

  private Stream<Field> list(String reference) {
    List<Integer> named = places.get(Cells.key(reference));
    if (named != null) {
      return named.stream().map(Field::at);
    }
    if (reference.contains(",")) {
      return Arrays.stream(reference.split(",")).flatMap(this::list);
    }
    for (int colon = reference.indexOf(':');
        colon >= 0;
        colon = reference.indexOf(':', colon + 1)) {
      int first = place(reference.substring(0, colon));
      int last = place(reference.substring(colon + 1));
      if (first >= 0 && last >= first) {
        return IntStream.rangeClosed(first, last).mapToObj(Field::at);
      }
    }
    return Stream.of(
        find(reference).orElseThrow(() -> unknown(reference, Aspect.NOMINATION_COLUMNS)));
  }

  private int place(String reference) {
    List<Integer> named = places.get(Cells.key(reference));
    if (named != null) {
      return named.size() == 1 ? named.get(0) : -1;
    }
    long position = Tokens.wholeNumber(reference.strip().replaceFirst("^#", ""));
    return position >= 1 && position <= size() ? (int) position - 1 : -1;
  }

  private RuntimeException unknown(String reference, Aspect aspect) {
    List<String> known = names.stream().filter(name -> !name.isEmpty()).toList();
    return file.error(
        "There is %s column %s (--%s). Give a position from 1 to %s%s.",
        places.containsKey(Cells.key(reference)) ? "more than one" : "no",
        Cells.quoted(reference),
        aspect.option(),
        size(),
        known.isEmpty() ? "" : ", or choose from " + Words.examples(known, 20));
  }
}
