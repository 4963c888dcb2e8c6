package org.stableinfluence.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Column;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.model.Network;
import org.stableinfluence.text.Words;

/** A range for each person's threshold, and how well the model then accounts for the times. */
public final class Estimate {
  /**
   * A replay may miss this share of the later adoptions and still fit well, or twice it roughly.
   */
  private static final double SMALL_GAP = 0.1;

  /** A fit is good if this share of adopters kept to the rule, and bad if fewer than half did. */
  private static final double MOST = 0.75;

  /** How well the model fits. */
  public enum Verdict {
    GOOD,
    ROUGH,
    BAD
  }

  final Network network;
  final EstimateOptions options;
  final Periods periods;
  final Fit fit;
  private final List<Range> ranges;
  private final List<String> onReading;
  private final List<String> notes = new ArrayList<>();

  private Estimate(NetworkData data, ModelOptions model, EstimateOptions options) {
    this.options = options;
    Column column = data.people().require(options.column(), "node");
    periods = new Periods(column, data.names(), options);
    onReading = data.notes();
    network = ModelInput.network(data, model, notes);
    ranges =
        IntStream.range(0, network.size())
            .mapToObj(person -> Range.of(person, network.influencers(), periods, options))
            .toList();
    fit = new Replay(network, periods, ranges, options.lag()).fit();
    noteNeverAdopters(column);
  }

  /**
   * Of the model's options, only those on ties matter.
   *
   * @throws Query if the times could mean several things
   */
  public static Estimate of(NetworkData data, ModelOptions model, EstimateOptions options) {
    if (options.column().isBlank()) {
      throw new BadInputException(
          "No time column is given. Choose the node column that says when each person adopted.");
    }
    return new Estimate(data, model, options);
  }

  private void noteNeverAdopters(Column column) {
    long empty = IntStream.range(0, network.size()).filter(column::isMissing).count();
    if (empty > 0) {
      notes.add(
          "%s no time in the column %s, which counts as never having adopted."
              .formatted(
                  Words.count(empty, "person has", "people have"), Cells.quoted(column.name())));
    } else if (fit.adopters() == network.size()) {
      notes.add("Everyone counts as an adopter. If some value stands for never, say which.");
    }
  }

  /** By the people's numbers. */
  public List<Range> ranges() {
    return ranges;
  }

  /** Sentences on what was decided in reading the network, and then the {@link #assumptions}. */
  public List<String> notes() {
    return Stream.concat(onReading.stream(), notes.stream()).toList();
  }

  /** Sentences on what was made of the ties and of missing times. */
  public List<String> assumptions() {
    return List.copyOf(notes);
  }

  /** People can hurry and lag so that the curves agree by chance, so their timing counts too. */
  public Verdict verdict() {
    double onTime = onTime();
    if (fit.gap() > 2 * SMALL_GAP || onTime < 0.5) {
      return Verdict.BAD;
    }
    return fit.gap() > SMALL_GAP || onTime < MOST ? Verdict.ROUGH : Verdict.GOOD;
  }

  /** The share of the later adoptions that came when the rule has them. */
  double onTime() {
    int exposed = count(Evidence.ON_TIME) + count(Evidence.LATE);
    return (double) count(Evidence.ON_TIME)
        / Math.max(1, Math.max(exposed, fit.adopters() - fit.starters()));
  }

  int count(Evidence evidence) {
    return (int) ranges.stream().filter(range -> range.evidence() == evidence).count();
  }

  int withExposure() {
    return (int) ranges.stream().filter(range -> range.exposure().isPresent()).count();
  }

  int unknown() {
    return (int) ranges.stream().filter(range -> !range.known()).count();
  }
}
