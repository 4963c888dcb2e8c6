package org.stableinfluence.app.studies;

import java.util.List;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import org.stableinfluence.input.Cells;
import org.stableinfluence.input.Typed;
import org.stableinfluence.study.StudyKind;
import org.stableinfluence.study.StudyOptions;
import org.stableinfluence.study.StudyOptions.Against;
import org.stableinfluence.study.StudyOptions.Noise;
import org.stableinfluence.study.StudyOptions.Tested;

/** A study's options as text, as a command or the panel has them. They start as the defaults. */
final class TypedOptions {
  private static final StudyOptions USUAL = StudyOptions.DEFAULT;
  private static final Pattern SEPARATOR = Pattern.compile(",?[;\\s]+");
  private static final Pattern COMMA = Pattern.compile(",");

  String against = USUAL.against().keyword();
  String values = "";
  String draws = Integer.toString(USUAL.draws());
  String plan = USUAL.plan().keyword();
  String thresholdNoise = Cells.text(USUAL.noise().thresholdNoise());
  String missingTies = Cells.text(USUAL.noise().missingTies());
  String spuriousTies = Cells.text(USUAL.noise().spuriousTies());
  String thresholdRise = Cells.text(USUAL.noise().thresholdRise());
  String extraSeeds = Integer.toString(USUAL.extraSeeds());

  StudyOptions read(StudyKind kind) {
    boolean shares = kind == StudyKind.SEEDS_NEEDED && Against.named(against) == Against.ALPHA;
    return new StudyOptions(
        Against.named(against),
        numbers(values.strip(), shares ? Cells::number : Typed::amount),
        Typed.count(draws, "The number of draws"),
        Tested.named(plan),
        new Noise(
            Cells.number(thresholdNoise, "The threshold noise"),
            Cells.number(missingTies, "The share of missing ties"),
            Cells.number(spuriousTies, "The share of spurious ties"),
            Cells.number(thresholdRise, "The threshold rise")),
        Typed.count(extraSeeds, "The number of extra seeds"));
  }

  /** Where spaces or semicolons part the numbers, a comma inside one is a decimal mark. */
  private static List<Double> numbers(String text, BiFunction<String, String, Double> reader) {
    return (SEPARATOR.matcher(text).find() ? SEPARATOR : COMMA)
        .splitAsStream(text)
        .filter(number -> !number.isEmpty())
        .map(number -> reader.apply(number, "One of the values"))
        .toList();
  }
}
