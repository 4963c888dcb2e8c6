package org.stableinfluence.app.panel.mediator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.network.Lock;
import org.stableinfluence.app.workbench.FakeNetwork;

class WhatIfTest extends PanelFixture {
  private static final String SUBSIDY = "Influence::subsidy";

  @Test
  void anEditStartsFromTheSeedsOnShowAndIsOneUndoStep() {
    FakeNetwork network = load("Star", STAR);
    resultOf(intents::findOptimalSeeds);

    assertThat(seeds(subsidize(network, "A"))).containsExactly("A", "Hub");
    network.select("Hub");
    Result without = resultOf(() -> intents.subsidizeSelection(false));
    assertThat(without.sentence()).contains("nobody for good", "too few green contacts");
    assertThat(state.runs.get())
        .extracting(row -> row.run().name())
        .containsExactly("Run 1", "What if");

    assertThat(seeds(resultOf(cytoscape::undo))).containsExactly("A", "Hub");
    assertThat(network.marked(SUBSIDY)).containsExactly("A", "Hub");
  }

  @Test
  void locksSteerTheNextSearch() {
    FakeNetwork network = load("Star", STAR);
    network.select("Hub");
    user(() -> intents.lockSelection(Lock.OUT));

    assertThat(seeds(resultOf(intents::findOptimalSeeds))).hasSize(2).doesNotContain("Hub");
    until(
        () ->
            state.spotlight.get().filter(hub -> hub.locks().equals(Set.of(Lock.OUT))).isPresent());
    Count locked =
        census(read -> labels(read.locked()).equals(List.of("1 locked out"))).locked().get(0);
    user(() -> intents.unlock(locked));
    assertThat(seeds(resultOf(intents::findOptimalSeeds))).containsExactly("Hub");
  }

  @Test
  void aFailedSubsidyShowsItsHoldoutsAndWhyEachHeldOut() {
    FakeNetwork network = load("Barbell", BARBELL);
    assertThat(subsidize(network, "A").holdouts())
        .extracting(Result.Holdout::names)
        .containsExactly("D, E, F");

    network.select("D");
    Spotlight person =
        await(() -> state.spotlight.get().filter(found -> found.title().equals("\"D\"")));
    assertThat(person.story()).contains("1 of 3 contacts green; needs 2");
    assertThat(List.of(person.canSubsidize(), person.canRemove())).containsExactly(true, false);

    network.select("A", "B", "C", "D");
    Spotlight several =
        await(() -> state.spotlight.get().filter(found -> found.title().equals("4 people")));
    assertThat(several.story()).isEqualTo("1 seed, 2 lasting adopters and 1 never reached.");
  }
}
