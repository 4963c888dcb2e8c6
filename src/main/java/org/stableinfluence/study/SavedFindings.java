package org.stableinfluence.study;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectReader;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.Options;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.Table.Column;

/**
 * Findings as a session keeps them. The names of the components, here and in the records within,
 * are part of that format. People stand as the bits of their numbers.
 *
 * @param people the column and values of the {@link PersonValues}, if there are any
 */
record SavedFindings(
    String kind,
    StudyOptions options,
    List<String> rivals,
    List<String> summary,
    String method,
    List<Column> columns,
    List<Column> leading,
    List<SavedRow> rows,
    Chart chart,
    List<SavedPlan> plans,
    Map<String, List<?>> people,
    ObjectNode ownKeys,
    double seconds,
    String shortfall) {
  private static final JsonMapper MAPPER = JsonMapper.builder().addModule(new Jdk8Module()).build();

  /** The plan is a place among the plans. */
  record SavedRow(
      Map<String, Object> cells,
      Map<String, String> explanations,
      OptionalInt plan,
      OptionalInt person) {}

  /**
   * One of the plans.
   *
   * @param alpha the threshold that the study gave everyone, if it gave one
   * @param settings the subsidy and the goal, as options
   */
  record SavedPlan(
      String label,
      OptionalDouble alpha,
      Map<String, String> settings,
      String seeds,
      OptionalDouble bound,
      boolean judged) {
    static SavedPlan of(Proposal plan, Population given) {
      Population population = plan.question().population();
      ObjectNode written = MAPPER.createObjectNode();
      Json.putGoal(written, plan.question().subsidy(), plan.question().goal());
      Map<String, String> settings = new LinkedHashMap<>();
      written.forEachEntry((name, value) -> settings.put(name, OptionSet.text(value)));
      OptionalDouble alpha =
          IntStream.range(0, given.size())
              .filter(person -> population.alpha(person) != given.alpha(person))
              .mapToDouble(population::alpha)
              .findFirst();
      return new SavedPlan(
          plan.label(),
          alpha,
          settings,
          bits(plan.seeds()),
          plan.bound(),
          plan.draws().isPresent());
    }

    Proposal restore(Study study) {
      Question question =
          study
              .question()
              .withSubsidy(Options.SUBSIDY.read(settings))
              .withGoal(GoalOptions.ALL.read(settings));
      if (alpha.isPresent()) {
        question = Against.ALPHA.varied(question, alpha.getAsDouble());
      }
      return new Proposal(
          label,
          question,
          group(seeds, question),
          bound,
          Optional.of(study.draws()).filter(draws -> judged));
    }
  }

  static SavedFindings of(Study study, Content content, double seconds, String shortfall) {
    List<SavedRow> rows = new ArrayList<>();
    for (Table.Row row : content.table().rows()) {
      OptionalInt plan = row.plan().stream().mapToInt(content.plans()::indexOf).findAny();
      rows.add(new SavedRow(row.cells, row.explanations, plan, row.person()));
    }
    return new SavedFindings(
        study.kind().keyword(),
        study.options(),
        study.rivals().stream().map(SavedFindings::bits).toList(),
        content.summary(),
        content.method(),
        content.table().columns(),
        content.table().leading(),
        rows,
        content.chart(),
        content.plans().stream()
            .map(plan -> SavedPlan.of(plan, study.question().population()))
            .toList(),
        content.people().stream()
            .collect(Collectors.toMap(PersonValues::column, PersonValues::values)),
        content.ownKeys(),
        seconds,
        shortfall);
  }

  JsonNode json() {
    return MAPPER.valueToTree(this);
  }

  static SavedFindings read(JsonNode json) {
    ObjectReader reader =
        MAPPER
            .readerFor(SavedFindings.class)
            .with(DeserializationFeature.FAIL_ON_NULL_CREATOR_PROPERTIES);
    try {
      return reader.readValue(json);
    } catch (IOException e) {
      throw new IllegalArgumentException("The saved study is damaged.", e);
    }
  }

  Findings restore(Question question, Group subsidized, Effort effort) {
    List<Group> marked = rivals.stream().map(bits -> group(bits, question)).toList();
    Study study = new Study(StudyKind.named(kind), question, subsidized, options, effort, marked);
    List<Proposal> proposals = plans.stream().map(plan -> plan.restore(study)).toList();
    List<Table.Row> restored = new ArrayList<>();
    for (SavedRow saved : rows) {
      Table.Row row = new Table.Row();
      row.cells.putAll(saved.cells);
      row.explanations.putAll(saved.explanations);
      saved.plan.ifPresent(place -> row.showing(proposals.get(place)));
      saved.person.ifPresent(row::about);
      restored.add(row);
    }
    Optional<PersonValues> values =
        people.entrySet().stream()
            .findAny()
            .map(
                one ->
                    new PersonValues(
                        one.getKey(), one.getValue().get(0).getClass(), one.getValue()));
    Table table = new Table(columns, restored, leading);
    Content content =
        new Content(summary, method, table, chart, proposals, values, shortfall.isEmpty(), ownKeys);
    return new Findings(study, content, seconds, shortfall);
  }

  private static String bits(Group people) {
    BitSet bits = people.stream().collect(BitSet::new, BitSet::set, BitSet::or);
    return Base64.getEncoder().encodeToString(bits.toByteArray());
  }

  private static Group group(String text, Question question) {
    BitSet bits = BitSet.valueOf(Base64.getDecoder().decode(text));
    if (bits.length() > question.population().size()) {
      throw new IllegalArgumentException("The saved study is about other people.");
    }
    return Group.of(bits.stream());
  }
}
