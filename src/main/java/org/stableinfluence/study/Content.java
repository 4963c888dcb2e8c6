package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import org.stableinfluence.chart.Chart;

/**
 * What each kind of study hands in. Internal.
 *
 * @param summary sentences, of which the empty ones are left out
 * @param method how the figures were obtained, for a paper's methods section
 * @param settled whether no question is left that more searching could answer
 * @param ownKeys the JSON keys that only this kind has
 */
public record Content(
    List<String> summary,
    String method,
    Table table,
    Chart chart,
    List<Proposal> plans,
    Optional<PersonValues> people,
    boolean settled,
    ObjectNode ownKeys) {}
