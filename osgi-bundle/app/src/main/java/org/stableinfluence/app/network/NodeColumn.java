package org.stableinfluence.app.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.report.Evaluation;
import org.stableinfluence.report.ResultColumn;
import org.stableinfluence.study.PersonValues;

/**
 * A node column of the app, in the namespace {@code Influence}.
 *
 * @param local whether it belongs to one network; otherwise it describes the people, and is shared
 *     by the collection like any imported attribute
 */
public record NodeColumn(String name, Class<?> type, boolean local) {

  public static final NodeColumn ALPHA =
      new NodeColumn(Attribute.NAMESPACE + "alpha", Double.class, false);
  public static final NodeColumn COST =
      new NodeColumn(Attribute.NAMESPACE + "cost", Double.class, false);
  public static final NodeColumn ELIGIBLE =
      new NodeColumn(Attribute.NAMESPACE + "eligible", Boolean.class, false);
  public static final NodeColumn SUBSIDY =
      new NodeColumn(Attribute.NAMESPACE + "subsidy", Boolean.class, true);

  /** Holds a {@link Lock#label}. */
  public static final NodeColumn LOCK =
      new NodeColumn(Attribute.NAMESPACE + "lock", String.class, true);

  /** Of a run over worlds, or of the robustness study. */
  public static final NodeColumn CHANCE = local(Evaluation.CHANCE_OF_LASTING, Double.class);

  /** Holds the key of each node's symbol, for the style. */
  public static final NodeColumn SYMBOL = local("symbol", String.class);

  /** The edge columns that the style reads. */
  public static final String TIE = Attribute.NAMESPACE + "tie";

  public static final String TIE_WIDTH = Attribute.NAMESPACE + "tie width";

  public static final List<NodeColumn> INPUTS = List.of(ALPHA, SUBSIDY, COST, ELIGIBLE);

  public static NodeColumn of(ResultColumn result) {
    return local(result.label(), result.type());
  }

  /** A further result column, given its name without the namespace. */
  public static NodeColumn local(String label, Class<?> type) {
    return new NodeColumn(Attribute.NAMESPACE + label, type, true);
  }

  public static boolean isResult(String name) {
    return Stream.of(SYMBOL.name, TIE, TIE_WIDTH).anyMatch(name::equalsIgnoreCase)
        || CHANCE.isNamed(name)
        || local(PersonValues.MEMBERSHIP, String.class).isNamed(name)
        || Arrays.stream(ResultColumn.values()).anyMatch(result -> of(result).isNamed(name));
  }

  /** Cytoscape ignores the case of column names. */
  private boolean isNamed(String other) {
    return name.equalsIgnoreCase(other);
  }
}
