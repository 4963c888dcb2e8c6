package org.stableinfluence.estimate;

import java.util.Map;
import java.util.Optional;
import org.stableinfluence.model.BadInputException;
import org.stableinfluence.option.Option;
import org.stableinfluence.option.OptionSet;
import org.stableinfluence.option.OptionType;

/**
 * How to read a column of times, and what to conclude from it. {@link #ALL} reads them.
 *
 * @param never codes, with commas or semicolons between
 * @param until a time, or empty for that of the last adoption
 */
public record EstimateOptions(
    String column,
    String never,
    Optional<PeriodLength> period,
    int lag,
    String until,
    ZeroExposure zero,
    DateOrder order) {

  /** The threshold of someone who adopted before any of their contacts. */
  enum ZeroExposure {
    UNKNOWN,
    ZERO
  }

  public static final OptionSet<EstimateOptions> ALL =
      new OptionSet<>(
          new EstimateOptions(
              "", "", Optional.empty(), 1, "", ZeroExposure.UNKNOWN, DateOrder.AUTO));

  public static final Option TIME_COLUMN =
      ALL.add(
          "timeColumn",
          "Time of adoption",
          OptionType.text("COLUMN"),
          EstimateOptions::column,
          (o, column) ->
              new EstimateOptions(column, o.never, o.period, o.lag, o.until, o.zero, o.order),
          "The node column that says when each person adopted an earlier practice: periods, years or dates. An empty cell is someone who never did.");
  public static final Option NEVER =
      ALL.add(
          "never",
          "Code for never",
          OptionType.text("VALUE"),
          EstimateOptions::never,
          (o, never) ->
              new EstimateOptions(o.column, never, o.period, o.lag, o.until, o.zero, o.order),
          "What else stands for never, such as 99; several with commas between. The word none, alone or among them, says that all other values are times.");
  public static final Option PERIOD =
      ALL.add(
          "period",
          "Length of a period",
          new OptionType<Optional<PeriodLength>>(
                  "LENGTH",
                  (text, what) -> Optional.of(PeriodLength.read(text, what)),
                  Optional::orElseThrow,
                  Map.of(),
                  Optional.empty())
              .unless(Optional.empty()),
          EstimateOptions::period,
          (o, period) ->
              new EstimateOptions(o.column, o.never, period, o.lag, o.until, o.zero, o.order),
          "About how long people take to follow their contacts: day, week, month, quarter, year or \"2 weeks\"; for times that are numbers, a number.");

  static {
    ALL.add(
        "lag",
        "Lag",
        OptionType.COUNT,
        EstimateOptions::lag,
        (o, lag) -> new EstimateOptions(o.column, o.never, o.period, lag, o.until, o.zero, o.order),
        "Exposure is measured this many periods before a person adopted. The model looks one step back; netdiffuseR's default is 0.");
    ALL.add(
        "until",
        "End of observation",
        OptionType.text("TIME"),
        EstimateOptions::until,
        (o, until) ->
            new EstimateOptions(o.column, o.never, o.period, o.lag, until, o.zero, o.order),
        "When observation ended, if later than the last adoption. It narrows the ranges of those who never adopted.");
    ALL.add(
        "zeroExposure",
        "Exposure of 0",
        OptionType.choice(
            ZeroExposure.class,
            zero -> zero == ZeroExposure.ZERO ? "A threshold of 0" : "An unknown threshold"),
        EstimateOptions::zero,
        (o, zero) ->
            new EstimateOptions(o.column, o.never, o.period, o.lag, o.until, zero, o.order),
        "The threshold of someone who adopted before any of their contacts. If it is zero, they adopt in every plan without a seed.");
  }

  static final Option DATE_ORDER =
      ALL.add(
          "dateOrder",
          "Order in dates",
          OptionType.choice(DateOrder.class, DateOrder::label),
          EstimateOptions::order,
          (o, order) ->
              new EstimateOptions(o.column, o.never, o.period, o.lag, o.until, o.zero, order),
          "What a date such as 03/04/2019 means.");

  public EstimateOptions {
    if (lag < 0) {
      throw new BadInputException("The lag is " + lag + ". Give a number of periods, 0 or more.");
    }
  }
}
