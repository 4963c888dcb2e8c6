package org.stableinfluence.optimize.worlds;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.stableinfluence.model.Grouping;
import org.stableinfluence.plan.Question;
import org.stableinfluence.worlds.engine.Wiring;

/** Splits a question into sets of groups that share no tie and no budget. */
public final class Sites {
  private Sites() {}

  /** The people of each, in an order that does not depend on the rows. Often one holds everyone. */
  public static List<int[]> of(Question question, Wiring wiring) {
    double[] byGroup = question.spendableByGroup();
    if (byGroup.length == 1 || question.spendable() * (1 + 1e-9) + 1e-6 < Arrays.stream(byGroup).sum()) {
      return List.of(wiring.origin);
    }
    Grouping groups = question.population().groups();
    int[] leader = IntStream.range(0, byGroup.length).toArray();
    for (int person = 0; person < wiring.size; person++) {
      for (int slot = wiring.begin[person]; slot < wiring.begin[person + 1]; slot++) {
        int one = find(leader, groups.groupOf(wiring.origin[person]));
        leader[one] = find(leader, groups.groupOf(wiring.origin[wiring.listener[slot]]));
      }
    }
    Map<Integer, IntStream.Builder> sites = new LinkedHashMap<>();
    for (int person : wiring.origin) {
      sites.computeIfAbsent(find(leader, groups.groupOf(person)), site -> IntStream.builder()).add(person);
    }
    return sites.values().stream().map(site -> site.build().toArray()).toList();
  }

  private static int find(int[] leader, int group) {
    int found = group;
    while (leader[found] != found) {
      leader[found] = leader[leader[found]];
      found = leader[found];
    }
    return found;
  }
}
