package org.stableinfluence.estimate;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.ModelInput;
import org.stableinfluence.input.Table;
import org.stableinfluence.model.Population;
import org.stableinfluence.model.Uncertainty;

/**
 * Sentences on how thresholds came about, kept as text that ends in a checksum of the people's
 * names and thresholds. They are repeated only while that holds, so never after an edit by hand.
 */
public final class ThresholdOrigin {
  /** Where the text is kept: in a cell of a table of people, or hidden with a Cytoscape network. */
  public static final String COLUMN = Attribute.NAMESPACE + "origin";

  static final String VALENTE = "Valente 1995";
  static final String BERRY = "Berry, Cameron, Park and Macy 2019";

  private static final String NOTE = "Origin: ";

  private ThresholdOrigin() {}

  /** The text to keep for the thresholds of this input. */
  public static String of(String sentences, ModelInput input) {
    return sentences + seal(input);
  }

  /** The text to keep for planning over the estimate's ranges. */
  public static String of(Estimate estimate) {
    List<Range> ranges = estimate.ranges();
    return EstimateText.method(estimate)
        + seal(
            estimate.network.names(),
            person -> written(ranges.get(person).low(), ranges.get(person).high()));
  }

  /** The sentences, if they are about the thresholds of this input. */
  public static Optional<String> sentences(String kept, ModelInput input) {
    String seal = kept.isEmpty() ? "?" : seal(input);
    return kept.endsWith(seal)
        ? Optional.of(kept.substring(0, kept.length() - seal.length()))
        : Optional.empty();
  }

  /** The input's notes, and one with the origin if it still holds. */
  public static List<String> notes(String kept, ModelInput input) {
    return Stream.concat(input.notes().stream(), sentences(kept, input).map(NOTE::concat).stream())
        .toList();
  }

  /** The text that a table of people keeps, in any row; empty if there is none. */
  public static String keptIn(Table people) {
    return people.find(COLUMN).stream()
        .flatMap(
            column ->
                IntStream.range(0, column.rows()).mapToObj(row -> Cells.text(column.cell(row))))
        .filter(text -> !text.isEmpty())
        .findFirst()
        .orElse("");
  }

  /** The sentences of a note, if it is the one with the origin. */
  public static Optional<String> inNote(String note) {
    return note.startsWith(NOTE) ? Optional.of(note.substring(NOTE.length())) : Optional.empty();
  }

  /** The works that the sentences cite. */
  public static List<String> references(String sentences) {
    return sentences.contains(VALENTE + "; " + BERRY)
        ? List.of(
            "Berry, G., Cameron, C. J., Park, P. and Macy, M. (2019). The opacity problem in social contagion. Social Networks 56, 93-101.",
            "Valente, T. W. (1995). Network Models of the Diffusion of Innovations. Hampton Press.")
        : List.of();
  }

  private static String seal(ModelInput input) {
    Population population = input.population();
    Uncertainty.Thresholds thresholds = population.uncertainty().thresholds();
    return seal(
        population.network().names(),
        person -> {
          if (thresholds instanceof Uncertainty.Ranges ranges) {
            return written(ranges.low(person), ranges.high(person));
          }
          boolean own =
              !(thresholds instanceof Uncertainty.Given)
                  && !input.missingThreshold().contains(person);
          return own ? written(population.alpha(person), population.alpha(person)) : "";
        });
  }

  /** In any order of the people. */
  private static String seal(List<String> names, IntFunction<String> thresholds) {
    long sum = 0;
    for (int person = 0; person < names.size(); person++) {
      CRC32 check = new CRC32();
      check.update((names.get(person) + thresholds.apply(person)).getBytes(StandardCharsets.UTF_8));
      sum += check.getValue() * check.getValue();
    }
    return " [" + Long.toHexString(sum) + "]";
  }

  /** To six places, which survive a spreadsheet. */
  private static String written(double low, double high) {
    return " " + Math.round(1e6 * low) + " " + Math.round(1e6 * high);
  }
}
