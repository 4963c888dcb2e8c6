package org.stableinfluence.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.Population;
import org.stableinfluence.text.Words;

/**
 * The model made from a network's data. People keep their numbers.
 *
 * @param subsidized those marked in the subsidy column; nobody if there is none
 * @param missingThreshold those who had no threshold of their own and took the default
 * @param notes sentences on what was merged, ignored or assumed, the reader's included
 */
public record ModelInput(
    Population population, Group subsidized, Group missingThreshold, List<String> notes) {
  public ModelInput {
    notes = List.copyOf(notes);
  }

  /**
   * Checks the data and makes the model, in time linear in its size.
   *
   * @throws org.stableinfluence.model.BadInputException naming the person, edge or column at fault
   */
  public static ModelInput from(NetworkData data, ModelOptions options) {
    List<String> notes = new ArrayList<>(data.notes());
    Network network = Ties.network(data, options, notes);
    int size = network.size();

    Optional<Column> alphaColumn = options.columnIn(data, Attribute.ALPHA);
    List<String> onThresholds = new ArrayList<>();
    ThresholdReading reading = new ThresholdReading(network, options.unit(), onThresholds);
    double[] own = reading.own(alphaColumn);
    Group missingThreshold = Group.where(size, person -> Double.isNaN(own[person]));
    reading.fillIn(own, missingThreshold, options.alpha());
    Population population = Population.of(network, person -> own[person]);
    List<String> onUncertainty = new ArrayList<>();
    population =
        population.withUncertainty(
            new UncertaintyReading(data.people(), population, options.unit(), onUncertainty)
                .read(options.uncertainty()));
    boolean ranged = !options.uncertainty().range().isEmpty();
    notes.addAll(ranged ? List.of() : onThresholds);
    notes.addAll(onUncertainty);
    if (alphaColumn.isEmpty() && !ranged && options.uncertainty().worlds().isEmpty()) {
      noteUnusedThresholds(data.people(), notes);
    }
    noteExtremes(population, notes);

    PeopleColumns columns = new PeopleColumns(network.names(), notes);
    Optional<Column> cost = options.columnIn(data, Attribute.COST);
    if (cost.isPresent()) {
      double[] costs = columns.costs(cost.get());
      population = population.withCost(person -> costs[person]);
    }
    Optional<Column> eligible = options.columnIn(data, Attribute.ELIGIBLE);
    if (eligible.isPresent()) {
      population = population.withEligible(columns.eligible(eligible.get()));
    }
    population =
        population
            .withAdopters(
                options
                    .columnIn(data, Attribute.ADOPTERS)
                    .map(columns::adopters)
                    .orElse(Group.NOBODY))
            .withGroups(
                options.columnIn(data, Attribute.GROUP).map(columns::groups).orElse(Grouping.NONE));
    Group subsidized =
        options.columnIn(data, Attribute.SUBSIDY).map(columns::subsidized).orElse(Group.NOBODY);
    return new ModelInput(population, subsidized, missingThreshold, notes);
  }

  /** The people with yes or 1 in a node column, which must mark someone. */
  public static Group marked(NetworkData data, String name) {
    Column column = data.people().require(name, "node");
    Group marked = new PeopleColumns(data.names(), new ArrayList<>()).subsidized(column);
    if (marked.isEmpty()) {
      throw column.error("Nobody", "has 1 or yes. Mark some people there, or name another column.");
    }
    return marked;
  }

  /** The people and their ties alone. It adds to the notes what became of the edges. */
  public static Network network(NetworkData data, ModelOptions options, List<String> notes) {
    return Ties.network(data, options, notes);
  }

  private static void noteUnusedThresholds(Table people, List<String> notes) {
    List<String> likely =
        people.names().stream()
            .filter(name -> !name.startsWith(Attribute.NAMESPACE))
            .filter(name -> Cells.key(name).matches("(?s).*(alpha|alfa|thresh|α).*"))
            .toList();
    if (!likely.isEmpty()) {
      notes.add(
          "The node column %s was not used. If it holds the thresholds, choose it as their column."
              .formatted(Cells.quoted(likely.get(0))));
    }
  }

  private static void noteExtremes(Population population, List<String> notes) {
    int intransigent = Group.where(population.size(), population::isIntransigent).size();
    if (intransigent > 0) {
      notes.add(
          Words.count(intransigent, "person has", "people have")
              + " a threshold above 1, which means intransigent: green only while subsidized.");
    }
    int eager = Group.where(population.size(), person -> population.alpha(person) == 0).size();
    if (eager > 0) {
      notes.add(
          Words.count(eager, "person has", "people have")
              + " a threshold of 0, which means adopting whatever others do.");
    }
  }
}
