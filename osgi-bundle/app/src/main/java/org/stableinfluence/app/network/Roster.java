package org.stableinfluence.app.network;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.LongStream;
import org.cytoscape.model.CyNetwork;
import org.cytoscape.model.CyNode;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.model.Group;

/** Which node each person is. Immutable. */
public final class Roster {
  /** Stands for the SUID of a node that was deleted in an earlier session. */
  public static final long GONE = -1;

  private final long[] suids;
  private final Map<Long, Integer> people = new HashMap<>();

  /** Takes the nodes' SUIDs in the order of the people. */
  public Roster(LongStream suids) {
    this.suids = suids.toArray();
    for (int person = 0; person < this.suids.length; person++) {
      people.put(this.suids[person], person);
    }
  }

  public long suid(int person) {
    return suids[person];
  }

  /** Absent for a node that was added since. */
  public OptionalInt person(CyNode node) {
    Integer person = people.get(node.getSUID());
    return person == null ? OptionalInt.empty() : OptionalInt.of(person);
  }

  /** The people that these nodes are, leaving out nodes that were added since. */
  public Group people(Collection<CyNode> nodes) {
    return Group.of(nodes.stream().flatMapToInt(node -> person(node).stream()));
  }

  /** The nodes that these people are, leaving out nodes that were deleted since. */
  public List<CyNode> nodes(CyNetwork network, Group group) {
    return group.stream()
        .mapToObj(person -> network.getNode(suids[person]))
        .filter(Objects::nonNull)
        .toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Roster roster && Arrays.equals(suids, roster.suids);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(suids);
  }
}
