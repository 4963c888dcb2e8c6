package org.stableinfluence.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.stableinfluence.chart.Chart;
import org.stableinfluence.dynamics.Simulator;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Question;
import org.stableinfluence.report.Json;

/** What a study found, in the one form that panel, commands, files and report present. */
public final class Findings {
  private final Study study;
  private final Content content;
  private final double seconds;
  private final String shortfall;

  /** Internal. The shortfall is a sentence on why the study is not complete, or empty. */
  public Findings(Study study, Content content, double seconds, String shortfall) {
    this.study = study;
    this.content = content;
    this.seconds = seconds;
    this.shortfall = shortfall;
  }

  /** All that was found, to be kept with the question, the subsidized people and the effort. */
  public JsonNode saved() {
    return SavedFindings.of(study, content, seconds, shortfall).json();
  }

  /**
   * The findings that were {@link #saved}, without running anything.
   *
   * @throws IllegalArgumentException if they are damaged, or do not fit the question
   */
  public static Findings restore(
      JsonNode saved, Question question, Group subsidized, Effort effort) {
    return SavedFindings.read(saved).restore(question, subsidized, effort);
  }

  public Study study() {
    return study;
  }

  /** A few sentences. They may hold people's names, so show them as text. */
  public String summary() {
    return Stream.concat(content.summary().stream(), Stream.of(shortfall))
        .filter(sentence -> !sentence.isEmpty())
        .collect(Collectors.joining(" "));
  }

  /** How the figures were obtained, for a paper's methods section. */
  public String method() {
    return content.method();
  }

  public Table table() {
    return content.table();
  }

  /** Its points name their rows in the {@link #table}. */
  public Chart chart() {
    return content.chart();
  }

  /** Plans to step through: those of the table's rows, or the alternative optimal plans. */
  public List<Proposal> plans() {
    return content.plans();
  }

  public Optional<PersonValues> people() {
    return content.people();
  }

  /** The answer for scripts. Callers may add what they know of the input to its settings. */
  public ObjectNode json(List<String> notes) {
    Question question = study.question();
    Population population = question.population();
    ObjectNode json =
        Json.header(population, Simulator.convertible(population, question.subsidy()), notes);
    json.put("study", study.kind().keyword());
    json.put("summary", summary());
    json.put("complete", shortfall.isEmpty());
    json.put("studySeconds", Math.rint(seconds * 1e3) / 1e3);
    json.set("points", table().json());
    json.setAll(content.ownKeys().deepCopy());
    ObjectNode settings = Json.settings(json);
    Json.putQuestion(settings, question);
    Json.putEffort(settings, study.effort());
    if (question.population().uncertainty().isSampled()) {
      settings.put("draws", study.draws().count().orElseThrow());
    }
    return json;
  }
}
