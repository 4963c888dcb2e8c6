package org.stableinfluence.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Trajectory;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Subsidy;
import org.stableinfluence.option.GoalOptions;
import org.stableinfluence.option.Options;
import org.stableinfluence.plan.Effort;
import org.stableinfluence.plan.Goal;
import org.stableinfluence.plan.Plan;
import org.stableinfluence.plan.Question;
import org.stableinfluence.program.Method;

/**
 * The JSON that the command line and the Cytoscape commands answer with. Callers may add keys, and
 * put what they know of the input under {@link #settings}, before they take the {@link #text}.
 */
public final class Json {
  private static final int FORMAT_VERSION = 1;

  private Json() {}

  /** A new answer, which holds only {@code formatVersion} so far. */
  public static ObjectNode start() {
    return JsonNodeFactory.instance.objectNode().put("formatVersion", FORMAT_VERSION);
  }

  /** The keys that every answer about a network starts with. */
  public static ObjectNode header(Population population, Group convertible, List<String> notes) {
    ObjectNode json = start();
    json.put("nodes", population.size());
    json.put("ties", population.network().ties());
    json.put("convertible", convertible.size());
    notes.forEach(json.putArray("notes")::add);
    return json;
  }

  public static ObjectNode describe(Description description, List<String> notes) {
    ObjectNode json = header(description.population(), description.convertible(), notes);
    json.put("summary", Sentences.of(description));
    json.put("components", description.components());
    json.put("largestComponent", description.largestComponent().size());
    json.put("isolates", description.isolates().size());
    json.put("eligible", description.population().eligible().size());
    json.putObject("unconvertible")
        .put("explicit", description.explicit().size())
        .put("noInfluencers", description.noInfluencers().size())
        .put("implicit", description.implicit().size());
    return json;
  }

  public static ObjectNode simulate(Outcome outcome, List<String> notes) {
    ObjectNode json = run(outcome, notes, Sentences.of(outcome));
    Options.SUBSIDY.write(settings(json), outcome.subsidy());
    return json;
  }

  public static ObjectNode optimize(Plan plan, Method method, Effort effort, List<String> notes) {
    ObjectNode json = run(plan.outcome(), notes, Sentences.of(plan));
    json.put("status", status(plan));
    if (!plan.isSampled()) {
      json.put("bound", plan.bound()).put("gap", plan.gap());
    }
    json.put("ending", ending(plan));
    json.put("solveSeconds", Math.round(plan.seconds() * 1e4) / 1e4);

    ObjectNode settings = settings(json);
    putQuestion(settings, plan.question());
    Options.METHOD.write(settings, method);
    putEffort(settings, effort);
    if (plan.work() > 0) {
      settings.put(Options.WORK_LIMIT.name(), plan.work());
    }
    return json;
  }

  /** Adds the model options to some {@link #settings}. */
  public static void putModel(ObjectNode settings, ModelOptions model) {
    Options.MODEL.write(settings, model);
    Options.FILE_MODEL.write(settings, model);
  }

  /** Adds the duration, the goal and the locks to some {@link #settings}. */
  public static void putQuestion(ObjectNode settings, Question question) {
    putGoal(settings, question.subsidy(), question.goal());
    settings.set("lockIn", names(question.population(), question.lockedIn()));
    settings.set("lockOut", names(question.population(), question.lockedOut()));
  }

  /** Adds the duration, and the budget or deadline, to some {@link #settings}. */
  public static void putGoal(ObjectNode settings, Subsidy subsidy, Goal goal) {
    Options.SUBSIDY.write(settings, subsidy);
    GoalOptions.ALL.write(settings, goal);
  }

  /** Adds the limits, the threads and the random seed to some {@link #settings}. */
  public static void putEffort(ObjectNode settings, Effort effort) {
    Options.EFFORT.write(settings, effort);
  }

  /** The answer's {@code settings}, made if need be. Its keys are option names in camelCase. */
  public static ObjectNode settings(ObjectNode json) {
    return json.withObjectProperty("settings");
  }

  /**
   * The word "optimal" only when that is proved; else "feasible", or over random worlds "sampled".
   */
  public static String status(Plan plan) {
    return plan.isOptimal() ? "optimal" : plan.isSampled() ? "sampled" : "feasible";
  }

  /** The names in sorted order, so that the order of the input's rows does not show. */
  public static ArrayNode names(Population population, Group people) {
    ArrayNode names = JsonNodeFactory.instance.arrayNode();
    people.stream().mapToObj(population.network()::name).sorted().forEach(names::add);
    return names;
  }

  /** On one line. Streams the tree, since an object mapper would double the start-up time. */
  public static String text(JsonNode json) {
    StringWriter text = new StringWriter();
    try (JsonParser tokens = json.traverse();
        JsonGenerator out = new JsonFactory().createGenerator(text)) {
      while (tokens.nextToken() != null) {
        out.copyCurrentEvent(tokens);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private static ObjectNode run(Outcome outcome, List<String> notes, String summary) {
    Trajectory trajectory = outcome.trajectory();
    ObjectNode json = header(outcome.population(), outcome.convertible(), notes);
    json.put("summary", summary);
    json.set("seeds", names(outcome.population(), outcome.seeds()));
    json.put("cost", outcome.cost());
    json.put("longTermAdoption", outcome.longTermAdoption());
    json.put("convertsEveryone", outcome.convertsEveryone());
    json.put("period", trajectory.period());
    json.put("subsidizedSteps", trajectory.subsidizedSteps());
    Arrays.stream(trajectory.adoptersPerStep()).forEach(json.putArray("adoptersPerStep")::add);
    return json;
  }

  private static String ending(Plan plan) {
    return switch (plan.ending()) {
      case PROOF -> "proof";
      case TIME_LIMIT -> "timeLimit";
      case WORK_LIMIT -> "workLimit";
      case CANCELLED -> "cancelled";
      case ROUNDING -> "rounding";
      case LONG_CYCLE -> "longCycle";
      case SETTLED -> "settled";
      case RUNNING -> "running";
    };
  }
}
