package org.stableinfluence.estimate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.Typed;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.text.Words;

/** Reads the cells of a column as times, and asks wherever they could mean something else. */
final class TimeColumn {
  private final Column column;
  private final List<String> names;
  private final NeverCodes never;

  /** Each text that should be a time, with those who have it. */
  private final Map<String, List<Integer>> holders = new LinkedHashMap<>();

  private final DateOrder order;
  private final Map<String, Time> times;

  TimeColumn(Column column, List<String> names, EstimateOptions options) {
    this.column = column;
    this.names = names;
    never = new NeverCodes(options.never());
    for (int person = 0; person < names.size(); person++) {
      String text = Cells.trimmed(Cells.text(column.cell(person)));
      if (!column.isMissing(person) && !never.contain(text)) {
        holders.computeIfAbsent(text, same -> new ArrayList<>()).add(person);
      }
    }
    if (holders.isEmpty()) {
      throw new BadInputException(
          "Nobody has a time in the column %s. Choose the column that says when people adopted."
              .formatted(Cells.quoted(column.name())));
    }
    order = options.order() == DateOrder.AUTO ? evidentOrder() : options.order();
    times = read(order, options.order() != DateOrder.AUTO);
    requireAll(times);
    if (times.values().stream().anyMatch(Time::isDate)) {
      times.replaceAll((text, time) -> time.asDate().orElseThrow(() -> unreadable(text)));
    }
    queryCodes();
  }

  /** Each adopter's time, by their number. */
  Map<Integer, Time> byPerson() {
    Map<Integer, Time> all = new TreeMap<>();
    times.forEach((text, time) -> holders(text).forEach(person -> all.put(person, time)));
    return all;
  }

  /** A further time, written as those of the column are or as 2019-03-25. */
  Optional<Time> readAlike(String text) {
    boolean dates = times.values().iterator().next().isDate();
    return Time.read(text, order, true)
        .flatMap(time -> dates ? time.asDate() : Optional.of(time).filter(one -> !one.isDate()));
  }

  /** The start of a sentence on someone's cell. */
  String cellOf(int person) {
    return "The time of %s in the column %s is %s"
        .formatted(
            Cells.quoted(names.get(person)),
            Cells.quoted(column.name()),
            Cells.quoted(column.cell(person)));
  }

  private String cellOf(String text) {
    return cellOf(holders(text).get(0));
  }

  private List<Integer> holders(String text) {
    return holders.getOrDefault(text, List.of());
  }

  private Map<String, Time> read(DateOrder tried, boolean stated) {
    Map<String, Time> read = new LinkedHashMap<>();
    for (String text : holders.keySet()) {
      Time.read(text, tried, stated).ifPresent(time -> read.put(text, time));
    }
    return read;
  }

  /** The order in which most cells can be read. If another reads them all differently, asks. */
  private DateOrder evidentOrder() {
    Map<DateOrder, Map<String, Time>> readings = new TreeMap<>();
    for (DateOrder tried : List.of(DateOrder.DMY, DateOrder.MDY, DateOrder.YMD)) {
      readings.put(tried, read(tried, false));
    }
    Map.Entry<DateOrder, Map<String, Time>> best =
        readings.entrySet().stream()
            .max(Comparator.comparingInt(reading -> reading.getValue().size()))
            .orElseThrow();
    requireAll(best.getValue());
    DateOrder likeliest = best.getKey();
    readings.values().removeIf(reading -> reading.size() < holders.size());
    for (String text : holders.keySet()) {
      if (readings.values().stream().map(reading -> reading.get(text)).distinct().count() > 1) {
        throw orderQuery(text, List.copyOf(readings.keySet()));
      }
    }
    return likeliest;
  }

  private Query orderQuery(String text, List<DateOrder> orders) {
    Map<Time, Query.Answer> answers = new LinkedHashMap<>();
    for (DateOrder one : orders) {
      Time.read(text, one, true)
          .ifPresent(
              time ->
                  answers.putIfAbsent(
                      time, new Query.Answer("it means " + time.inWords(), Typed.keyword(one))));
    }
    return new Query(
        cellOf(text) + ", which could mean more than one date.",
        EstimateOptions.DATE_ORDER,
        List.copyOf(answers.values()));
  }

  private void requireAll(Map<String, Time> read) {
    for (String text : holders.keySet()) {
      if (!read.containsKey(text)) {
        throw unreadable(text);
      }
    }
  }

  private BadInputException unreadable(String text) {
    if (text.matches("\\p{L}+\\W+\\d\\d") && Time.read(text, DateOrder.MDY, true).isPresent()) {
      return orderQuery(text, List.of(DateOrder.MDY));
    }
    return new Query(
        cellOf(text)
            + ", which is not a whole number or a date written like the others. Write it as 3, 2019 or 2019-03-25.",
        EstimateOptions.NEVER,
        List.of(never.adding(text)));
  }

  private void queryCodes() {
    NavigableMap<Long, Integer> people = new TreeMap<>();
    Map<Long, String> texts = new HashMap<>();
    times.forEach(
        (text, time) -> {
          people.merge(time.value(), holders(text).size(), Integer::sum);
          texts.putIfAbsent(time.value(), text);
        });
    boolean allHaveOne = people.values().stream().mapToInt(count -> count).sum() == names.size();
    Optional<NeverCodes.Suspect> suspect =
        never.suspect(people, times.values().iterator().next().isDate(), allHaveOne);
    if (suspect.isPresent()) {
      String text = texts.getOrDefault(suspect.get().time(), "");
      throw new Query(
          "%s, which %s. %s it."
              .formatted(
                  cellOf(text),
                  suspect.get().reason(),
                  Words.count(holders(text).size(), "person has", "people have")),
          EstimateOptions.NEVER,
          List.of(never.adding(text), never.closing()));
    }
  }
}
