package org.stableinfluence.app.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.stableinfluence.cli.Main;

/** Scripts written for the released command line find their flags, keys and columns. */
class ReleasedCommandLineTest {
  private static final List<String> SUBCOMMANDS =
      List.of("describe", "simulate", "optimize", "study", "report", "generate", "paper");

  /** A word that starts with {@code @} is a file in a scratch folder. */
  private static final String SCRIPT =
      """
      describe @ties.csv --nodes @people.csv --weight hours --relation kin --direction forward --duration 2 --alpha 1/2
      describe @ties.csv --nodes @people.csv --alpha-column needs --cost-column price --eligible-column adult --subsidy-column given --threshold-unit share
      describe @ties.csv --format edge-list --header yes --encoding windows-1250 --direction reverse
      simulate @ties.csv --subsidize A --duration 2 --explain B --holdouts --csv @out.csv --graphml @out.graphml
      optimize @ties.csv --deadline 3 --lock-in A --lock-out B --time-limit 20 --threads 1 --random-seed 2 --explain B --holdouts --csv @out.csv
      optimize @ties.csv --budget 1 --duration 2 --work-limit 100000 --method auto --export @out.lp
      optimize @ties.csv --method time-indexed --duration 1 --budget 1
      study seeds-needed @ties.csv --values 0.3,0.6 --csv @out.csv
      study seeds-needed @ties.csv --against duration --values 1,2 --csv @out.csv
      study seeds-needed @ties.csv --against deadline --values 2,3 --csv @out.csv
      study targeting @ties.csv --draws 20 --subsidize A --csv @out.csv
      study targeting @ties.csv --draws 20 --budget 1 --csv @out.csv
      study budget-curve @ties.csv --values 1,2 --csv @out.csv
      study membership @ties.csv --csv @out.csv --people @out-people.csv
      study robustness @ties.csv --draws 20 --threshold-noise 0.2 --missing-ties 0.1 --spurious-ties 0.1 --threshold-rise 0.1 --extra-seeds 1 --plan optimal --csv @out.csv --people @out-people.csv
      report @ties.csv --output @out.html --study membership --title Ties
      generate clusters --size 4 --count 2 --p 0.2 --random-seed 2 --output @out.graphml
      generate village --size 6 --count 2 --output @out.graphml
      paper --output @ --p 0.1 --work-limit 1000 --threads 1
      """;

  @TempDir Path folder;

  @Test
  void noFlagIsGone() throws Exception {
    Surface surface = new Surface();
    Pattern listed = Pattern.compile("(?m)^ {2}(?:(-\\w), | {4})(--[\\w-]+=?)");
    for (String subcommand : Stream.concat(Stream.of(""), SUBCOMMANDS.stream()).toList()) {
      String subject = ("stable-influence " + subcommand).strip();
      for (MatchResult flag : listed.matcher(run(subcommand + " --help")).results().toList()) {
        surface.add(subject, flag.group(2));
        Stream.ofNullable(flag.group(1)).forEach(letter -> surface.add(subject, letter));
      }
    }
    surface.assertHolds("flags.txt");
  }

  @Test
  void noKeyOrColumnIsGone() throws Exception {
    Files.writeString(
        folder.resolve("ties.csv"),
        "source,target,hours,kin\nA,B,1,1\nB,C,2,1\nC,A,1,0\nC,D,1,1\nD,E,3,1\nE,F,1,1\nF,D,1,1\n");
    Files.writeString(
        folder.resolve("people.csv"),
        "name,needs,price,adult,given\nA,0.5,2,yes,yes\nZ,0.4,1,no,no\n");
    Surface surface = new Surface();
    for (String line : SCRIPT.lines().toList()) {
      surface.addKeys(line, new ObjectMapper().readTree(run(line + " --json --quiet")));
      for (String name : List.of("out.csv", "out-people.csv", "paper-points.csv", "out.graphml")) {
        Path file = folder.resolve(name);
        if (Files.exists(file)) {
          columns(file).forEach(column -> surface.add(line, name + " has " + column));
          Files.delete(file);
        }
      }
    }
    surface.assertHolds("answers.txt");
  }

  private static Stream<String> columns(Path file) throws Exception {
    String text = Files.readString(file).replace("\uFEFF", "");
    return file.toString().endsWith(".csv")
        ? Stream.of(text.lines().findFirst().orElseThrow().split(","))
        : Pattern.compile("attr.name=\"(.*?)\"").matcher(text).results().map(key -> key.group(1));
  }

  /** {@code main} would end the process. */
  private String run(String line) throws Exception {
    String[] words =
        Stream.of(line.strip().split(" "))
            .map(word -> word.startsWith("@") ? folder.resolve(word.substring(1)).toString() : word)
            .toArray(String[]::new);
    Method run =
        Main.class.getDeclaredMethod("run", PrintWriter.class, PrintWriter.class, String[].class);
    run.setAccessible(true);
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Object exit = run.invoke(null, new PrintWriter(out), new PrintWriter(err), words);
    assertThat(exit).as("%s%n%s", line, err).isEqualTo(0);
    return out.toString();
  }
}
