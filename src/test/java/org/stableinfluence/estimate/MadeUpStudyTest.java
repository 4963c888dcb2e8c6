package org.stableinfluence.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.format.NetworkFiles;
import org.stableinfluence.format.ReadOptions;
import org.stableinfluence.input.ModelOptions;
import org.stableinfluence.input.NetworkData;

/**
 * Generates the sample study. With {@code -Dsamples.rewrite=true}, it replaces the shipped files.
 */
class MadeUpStudyTest {
  private static final Path TIES = Path.of("../sample-sessions/networks/study-ties.csv");
  private static final Path PEOPLE = TIES.resolveSibling("study-people.csv");
  private static final int VILLAGES = 8;
  private static final int LEADERS = 3;
  private static final int MONTHS = 12;
  private static final int NEVER = Integer.MAX_VALUE;

  private final Random random = new Random(1);
  private final List<String> ties = new ArrayList<>(List.of("from,to"));
  private final List<String> people = new ArrayList<>(List.of("id,village,leader,adopted_on"));

  @Test
  void theShippedFilesAreGeneratedAndFitTheModel() throws IOException {
    IntStream.range(0, VILLAGES).forEach(this::addVillage);
    if (Boolean.getBoolean("samples.rewrite")) {
      Files.writeString(TIES, String.join("\n", ties) + "\n");
      Files.writeString(PEOPLE, String.join("\n", people) + "\n");
    }
    assertThat(Files.readAllLines(TIES)).isEqualTo(ties);
    assertThat(Files.readAllLines(PEOPLE)).isEqualTo(people);

    NetworkData data =
        NetworkFiles.addNodeTable(
            NetworkFiles.read(TIES, ReadOptions.DEFAULT), PEOPLE, ReadOptions.DEFAULT);
    EstimateOptions options =
        EstimateOptions.ALL.read(Map.of("timeColumn", "adopted_on", "period", "month"));
    assertThat(Estimate.of(data, ModelOptions.DEFAULT, options).verdict())
        .isEqualTo(Estimate.Verdict.GOOD);
  }

  /** Households along a ring know their neighbours, and a few others; leaders know more. */
  private void addVillage(int village) {
    int size = 35 + random.nextInt(26);
    List<Integer> leaders = random.ints(0, size).distinct().limit(LEADERS).boxed().toList();
    List<Set<Integer>> contacts = Stream.<Set<Integer>>generate(TreeSet::new).limit(size).toList();
    for (int one = 0; one < size; one++) {
      for (int step = 1; step <= (leaders.contains(one) ? 7 : 3); step++) {
        boolean far = step > 3 || random.nextDouble() < 0.12;
        int other = far ? random.nextInt(size) : (one + step) % size;
        if (other != one
            && (step == 1 || random.nextDouble() < 0.85)
            && contacts.get(one).add(other)) {
          contacts.get(other).add(one);
          ties.add(id(village, one) + "," + id(village, other));
        }
      }
    }
    int[] months = spread(contacts);
    for (int one = 0; one < size; one++) {
      String date =
          months[one] == NEVER
              ? ""
              : LocalDate.of(2023, 1 + months[one], 1 + random.nextInt(28)).toString();
      people.add(
          String.join(
              ",",
              id(village, one),
              "Village " + (village + 1),
              leaders.contains(one) ? "1" : "0",
              date));
    }
  }

  /** The rule, from four households, except that some wait a month and a few need nobody. */
  private int[] spread(List<Set<Integer>> contacts) {
    int size = contacts.size();
    double[] alpha = new double[size];
    Arrays.setAll(
        alpha,
        one ->
            random.nextDouble() < 0.05 ? 2 : Math.max(0.05, 0.33 + 0.15 * random.nextGaussian()));
    int[] months = new int[size];
    Arrays.fill(months, NEVER);
    int start = random.nextInt(3);
    random.ints(0, size).distinct().limit(4).forEach(one -> months[one] = start);
    for (int month = start + 1; month < MONTHS; month++) {
      int now = month;
      for (int one = 0; one < size; one++) {
        long ahead = contacts.get(one).stream().filter(other -> months[other] < now).count();
        boolean ready = ahead > 0 && ahead >= alpha[one] * contacts.get(one).size();
        if (months[one] == NEVER && random.nextDouble() < (ready ? 0.85 : 0.002)) {
          months[one] = month;
        }
      }
    }
    return months;
  }

  private static String id(int village, int household) {
    return "H" + (100 * (village + 1) + household + 1);
  }
}
