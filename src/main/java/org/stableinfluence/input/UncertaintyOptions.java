package org.stableinfluence.input;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Uncertainty;

/**
 * What a user says about the uncertainty. The first three exclude one another.
 *
 * @param deviation of a normal error, in the thresholds' unit
 * @param range empty, or two numbers or node columns with a comma or semicolon between them
 * @param worlds empty, or node columns with commas between them. Each may hold a * for any text, or
 *     be a namespace
 */
public record UncertaintyOptions(
    OptionalDouble deviation, String range, String worlds, double refusal) {
  public static final UncertaintyOptions NONE =
      new UncertaintyOptions(OptionalDouble.empty(), "", "", 0);

  public UncertaintyOptions {
    new Uncertainty(new Uncertainty.Normal(deviation.orElse(0), false), refusal);
    if (!range.isEmpty()) {
      ends(range);
    }
  }

  public UncertaintyOptions withDeviation(OptionalDouble value) {
    return value.equals(deviation) ? this : new UncertaintyOptions(value, "", "", refusal);
  }

  public UncertaintyOptions withRange(String value) {
    return value.equals(range)
        ? this
        : new UncertaintyOptions(OptionalDouble.empty(), value, "", refusal);
  }

  public UncertaintyOptions withWorlds(String value) {
    return value.equals(worlds)
        ? this
        : new UncertaintyOptions(OptionalDouble.empty(), "", value, refusal);
  }

  public UncertaintyOptions withRefusal(double value) {
    return new UncertaintyOptions(deviation, range, worlds, value);
  }

  static List<String> ends(String range) {
    List<String> ends =
        Stream.of(range.split(range.contains(";") ? ";" : ",", -1)).map(Cells::trimmed).toList();
    if (ends.size() != 2 || ends.contains("")) {
      throw new BadInputException(
          "The threshold range is %s. Give its two ends, each a number or a node column, as in 0.3,0.7. With decimal commas, write 0,3;0,7."
              .formatted(Cells.quoted(range)));
    }
    if (Cells.tieValue(ends.get(0)) > Cells.tieValue(ends.get(1))
        && ends.stream().allMatch(Cells::isNumber)) {
      throw new BadInputException(
          "The threshold range runs from %s down to %s. Give the lower end first."
              .formatted(ends.get(0), ends.get(1)));
    }
    return ends;
  }
}
