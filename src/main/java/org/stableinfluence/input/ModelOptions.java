package org.stableinfluence.input;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Numbers;
import org.stableinfluence.model.Population;

/**
 * How a network's data becomes the model. Start from {@link #DEFAULT}.
 *
 * @param alpha the threshold of those who have none of their own. It is a share, unless it can only
 *     be meant in {@code unit}: a percentage above 1, or a whole count
 * @param columns the columns asked for by name, which must exist. Without one, a person's attribute
 *     comes from its usual column if there is one (see {@link Table#plainNames}), and edges have no
 *     weight and no filter
 */
public record ModelOptions(
    double alpha,
    ThresholdUnit unit,
    Direction direction,
    Map<Attribute, String> columns,
    UncertaintyOptions uncertainty) {
  /** As a column's name: read none, not even one that has the usual name. */
  public static final String NO_COLUMN = "(none)";

  public static final ModelOptions DEFAULT =
      new ModelOptions(Population.DEFAULT_ALPHA, ThresholdUnit.AUTO, Direction.IGNORE, Map.of());

  public ModelOptions {
    requireThreshold(alpha, "The threshold (alpha)");
    Map<Attribute, String> ordered = new EnumMap<>(Attribute.class);
    ordered.putAll(columns);
    columns = Collections.unmodifiableMap(ordered);
  }

  public ModelOptions(
      double alpha, ThresholdUnit unit, Direction direction, Map<Attribute, String> columns) {
    this(alpha, unit, direction, columns, UncertaintyOptions.NONE);
  }

  public ModelOptions withUncertainty(UncertaintyOptions value) {
    return new ModelOptions(alpha, unit, direction, columns, value);
  }

  public ModelOptions withAlpha(double value) {
    return new ModelOptions(value, unit, direction, columns, uncertainty);
  }

  /** With the threshold as the user typed it: 0.5, 0,5, 50% or 1/2. Set the unit first. */
  public ModelOptions withAlpha(String typed) {
    return withAlpha(unit.read(typed));
  }

  public ModelOptions withUnit(ThresholdUnit value) {
    return new ModelOptions(alpha, value, direction, columns, uncertainty);
  }

  public ModelOptions withDirection(Direction value) {
    return new ModelOptions(alpha, unit, value, columns, uncertainty);
  }

  /** Takes the attribute from the named column; a null or blank name withdraws the choice. */
  public ModelOptions withColumn(Attribute attribute, @Nullable String name) {
    Map<Attribute, String> chosen = new EnumMap<>(Attribute.class);
    chosen.putAll(columns);
    if (name == null || name.isBlank()) {
      chosen.remove(attribute);
    } else {
      chosen.put(attribute, name);
    }
    return new ModelOptions(alpha, unit, direction, chosen, uncertainty);
  }

  /** The column that the attribute comes from in this network, if any. */
  public Optional<Column> columnIn(NetworkData data, Attribute attribute) {
    String name = columns.get(attribute);
    if (NO_COLUMN.equals(name)) {
      return Optional.empty();
    }
    if (attribute.ofEdges()) {
      return Optional.ofNullable(name).map(chosen -> data.edges().require(chosen, "edge"));
    }
    Table people = data.people();
    if (name != null) {
      return Optional.of(people.require(name, "node"));
    }
    if (attribute == Attribute.ADOPTERS || attribute == Attribute.GROUP) {
      return Optional.empty();
    }
    Optional<Column> plain =
        people.plainNames() ? people.find(attribute.plainName()) : Optional.empty();
    return people.find(Attribute.NAMESPACE + attribute.plainName()).or(() -> plain);
  }

  /** Names the column, which the question does not know. */
  public void refuseLockedAdopters(Population population, Group lockedIn) {
    for (int person : lockedIn.toArray()) {
      if (population.adopters().contains(person)) {
        throw new BadInputException(
            "%s is locked in as a seed, but has adopted already by the column %s. Change one of the two."
                .formatted(
                    Cells.quoted(population.network().name(person)),
                    Cells.quoted(columns.get(Attribute.ADOPTERS))));
      }
    }
  }

  static void requireThreshold(double value, String what) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new BadInputException(
          "%s is %s. Give a share from 0 to 1, or more than 1 for someone who never adopts unaided."
              .formatted(what, Numbers.plain(value)));
    }
  }
}
