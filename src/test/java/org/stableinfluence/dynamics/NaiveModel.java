package org.stableinfluence.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Subsidy;

/** The model as plainly as it can be put, sharing no logic with the simulator or the network. */
final class NaiveModel {
  final List<Group> states = new ArrayList<>();
  final int subsidizedSteps;
  final int cycleStart;

  private final double[][] influence;
  private final double[] alpha;

  /** {@code influence[a][b]} is the weight that a has with b. */
  NaiveModel(double[][] influence, double[] alpha, Subsidy subsidy, Group seeds) {
    this.influence = influence;
    this.alpha = alpha;
    Group state = Group.NOBODY;
    Group before;
    do {
      before = state;
      state = unaided(before).plus(seeds);
      states.add(state);
    } while (subsidy.isTemporary()
        ? !state.equals(before)
        : states.size() < subsidy.duration().getAsInt());
    subsidizedSteps = states.size();

    Map<Group, Integer> seen = new HashMap<>();
    seen.put(state, states.size() - 1);
    for (state = unaided(state); !seen.containsKey(state); state = unaided(state)) {
      seen.put(state, states.size());
      states.add(state);
    }
    cycleStart = seen.get(state);
  }

  Group unaided(Group green) {
    return Group.where(
        alpha.length,
        person -> {
          double all = 0;
          double seen = 0;
          for (int other = 0; other < alpha.length; other++) {
            all += influence[other][person];
            seen += green.contains(other) ? influence[other][person] : 0;
          }
          return alpha[person] == 0 || (seen > 0 && seen / all >= alpha[person] - 1e-9);
        });
  }

  List<Group> cycle() {
    return states.subList(cycleStart, states.size());
  }
}
