package org.stableinfluence.study;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.stableinfluence.chart.Chart;

/**
 * What each kind of study hands to the shared machinery.
 *
 * @param summary sentences, of which the empty ones are left out
 * @param method how the figures were obtained, for a paper's methods section
 * @param complete whether every search ended in a proof and every draw was made
 * @param ownKeys adds the JSON keys that only this kind has
 */
record Content(
    List<String> summary,
    String method,
    Table table,
    Chart chart,
    List<Proposal> plans,
    Optional<PersonValues> people,
    boolean complete,
    Consumer<ObjectNode> ownKeys) {}
