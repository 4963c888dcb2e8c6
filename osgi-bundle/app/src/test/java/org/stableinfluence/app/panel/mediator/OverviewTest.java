package org.stableinfluence.app.panel.mediator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.option.Options;

class OverviewTest extends PanelFixture {
  @Test
  void countsWhatItSeesAndEachCountSelectsItsPeople() {
    FakeNetwork network = load("Untidy", "A B", "B A", "B C", "C C", "D E", "F");
    network.setNodes("Influence::alpha", 0.5, 0.5, null, 2.0, 0.5, 0.5);
    Census census = census(read -> read.snapshot().missingThreshold().size() == 1);

    Map<String, String> expected = new LinkedHashMap<>();
    expected.put("6 people", "ABCDEF");
    expected.put("3 ties", "ABCDE");
    expected.put("3 components", "DEF");
    expected.put("1 isolate", "F");
    expected.put("1 merged duplicate", "AB");
    expected.put("1 ignored self-loop", "C");
    expected.put("1 missing threshold", "C");
    expected.put("3 can never be converted:", "DEF");
    expected.put("1 with a threshold above 1", "D");
    expected.put("1 with nobody to influence them", "F");
    expected.put("1 with too few contacts who can stay green", "E");
    List<Count> counts =
        Stream.concat(census.structure().stream(), census.unconvertible().stream()).toList();
    assertThat(labels(counts)).containsExactlyElementsOf(expected.keySet());
    for (Count count : counts) {
      user(() -> intents.select(count));
      until(() -> String.join("", network.marked("selected")).equals(expected.get(count.label())));
    }
  }

  @Test
  void offersOnlyColumnsThatCouldHoldTheAttribute() {
    FakeNetwork network = load("Columns", "1 2");
    network.setNodes("village", "north", "south");
    network.setNodes("doubt", "50%", "1/4");
    network.setNodes("member", "yes", "no");
    Overview overview =
        await(
            () ->
                state
                    .overview
                    .get()
                    .filter(read -> read.menus().get(Attribute.ELIGIBLE).items().size() > 1));

    assertThat(overview.menus().get(Attribute.ALPHA).items())
        .extracting(ColumnMenu.Item::label)
        .containsExactly("The same for everyone", "doubt");
    assertThat(overview.menus().get(Attribute.ELIGIBLE).items())
        .extracting(ColumnMenu.Item::label)
        .containsExactly("Everyone", "member");
    assertThat(overview.allShareOneThreshold()).isTrue();
  }

  @Test
  void namesTheAppsOwnColumnOnceItHasValues() {
    load("Own", "A B").setNodes("Influence::alpha", 0.2, 0.3);
    Overview overview =
        await(() -> state.overview.get().filter(read -> !read.usesDefaultThreshold()));

    assertThat(overview.menus().get(Attribute.ALPHA).chosen().label())
        .isEqualTo("Influence::alpha");
    assertThat(overview.allShareOneThreshold()).isFalse();
  }

  @Test
  void asksForTheUnitOfThresholdsThatLookLikePercentages() {
    load("Percent", "A B", "B C").setNodes("doubt", 30, 50, 70);
    user(() -> editor.set(Map.of(Attribute.ALPHA.optionName(), "doubt")));
    Overview.Problem problem = await(() -> state.overview.get().flatMap(Overview::problem));
    assertThat(problem.ofUnit()).isTrue();
    assertThat(state.isReady()).isFalse();

    user(() -> editor.set(Options.UNIT, "percent"));
    assertThat(census(read -> true).snapshot().population().alpha(0)).isEqualTo(0.3);
    assertThat(state.isReady()).isTrue();
  }

  @Test
  void offersTheColumnOfAnAllPairsListAsAFilter() {
    List<String> pairs = new ArrayList<>();
    List<Object> friends = new ArrayList<>();
    for (int one = 0; one < 8; one++) {
      for (int other = one + 1; other < 8; other++) {
        pairs.add("p" + one + " p" + other);
        friends.add(other == one + 1 ? 1 : 0);
      }
    }
    load("Pairs", pairs.toArray(String[]::new)).setEdges("friend", friends.toArray());
    until(() -> state.overview.get().orElseThrow().tieColumns().equals(List.of("friend")));

    user(() -> editor.set(Map.of(Attribute.TIE_FILTER.optionName(), "friend")));
    census(read -> labels(read.structure()).contains("7 ties"));
    assertThat(state.overview.get().orElseThrow().tieColumns()).isEmpty();
  }

  @Test
  void aChosenColumnThatIsGoneIsAProblemThatCanBeUndone() {
    load("Gone", "A B");
    user(() -> editor.set(Map.of(Attribute.WEIGHT.optionName(), "hours")));
    Overview overview =
        await(() -> state.overview.get().filter(read -> read.problem().isPresent()));

    assertThat(overview.problem().orElseThrow().message()).contains("hours");
    assertThat(overview.menus().get(Attribute.WEIGHT).items())
        .extracting(ColumnMenu.Item::column)
        .containsExactly("", "hours");
  }

  @Test
  void anEmptyNetworkIsAProblemAndNoFailure() {
    load("Empty");
    assertThat(state.overview.get().orElseThrow().problem()).isPresent();
    assertThat(state.refusal.get()).isEmpty();
  }

  @Test
  void showsWhatAnImportDecidedBeforeAnyRunEvenIfAnInputIsWrong() {
    FakeNetwork network = load("Imported", "A B");
    network.setImportNotes("B did not respond.");
    String note = "On import: B did not respond.";
    until(() -> state.overview.get().filter(read -> read.notes().contains(note)).isPresent());
    network.setNodes("Influence::alpha", -1.0, 0.5);
    assertThat(await(() -> state.overview.get().filter(read -> read.problem().isPresent())).notes())
        .containsExactly(note);
  }
}
