package org.stableinfluence.app.session;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.app.network.Roster;
import org.stableinfluence.app.network.Snapshot;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Direction;
import org.stableinfluence.model.Network;
import org.stableinfluence.model.NetworkBuilder;

/**
 * A network as some runs saw it.
 *
 * @param keys each person's node, as {@link NodeKeys} numbers it; 0 if it was deleted
 * @param ties pairs of people, the influencer first
 * @param weights one for each tie; absent without weights
 */
@SuppressWarnings("ArrayRecordComponent") // Only carries values to and from JSON.
record SavedNetwork(
    long[] keys, List<String> names, boolean directed, int[] ties, double @Nullable [] weights) {

  static SavedNetwork of(Snapshot snapshot, Map<Long, Long> keyOfSuid) {
    Network network = snapshot.population().network();
    Adjacency influencers = network.influencers();
    int[] ties = new int[2 * network.ties()];
    double[] weights = new double[network.ties()];
    long[] keys = new long[network.size()];
    int tie = 0;
    for (int person = 0; person < network.size(); person++) {
      keys[person] = keyOfSuid.getOrDefault(snapshot.roster().suid(person), 0L);
      for (int slot = influencers.begin(person); slot < influencers.end(person); slot++) {
        if (network.directed() || influencers.person(slot) < person) {
          ties[2 * tie] = influencers.person(slot);
          ties[2 * tie + 1] = person;
          weights[tie++] = influencers.weight(slot);
        }
      }
    }
    return new SavedNetwork(
        keys, network.names(), network.directed(), ties, network.weighted() ? weights : null);
  }

  Network network() {
    NetworkBuilder builder =
        new NetworkBuilder(directed ? Direction.FORWARD : Direction.IGNORE, weights != null);
    names.forEach(builder::addPerson);
    for (int tie = 0; 2 * tie < ties.length; tie++) {
      builder.addTie(ties[2 * tie], ties[2 * tie + 1], weights == null ? 1 : weights[tie]);
    }
    return builder.build();
  }

  Roster roster(Map<Long, Long> suidOfKey) {
    return new Roster(
        IntStream.range(0, names.size())
            .mapToLong(person -> suidOfKey.getOrDefault(keys[person], Roster.GONE)));
  }
}
