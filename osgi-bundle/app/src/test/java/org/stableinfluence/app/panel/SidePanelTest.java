package org.stableinfluence.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.panel.mediator.PanelFixture;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.input.ThresholdUnit;
import org.stableinfluence.input.UncertaintyOptions;
import org.stableinfluence.option.Options;
import org.stableinfluence.option.Settings;
import org.stableinfluence.plan.Goal;

class SidePanelTest extends PanelFixture {
  private static final String MARKUP = "<html><b>A";

  private final JPanel panel = new JPanel();

  @BeforeEach
  void build() {
    Dialogs dialogs = new Dialogs(cytoscape.workspace(), intents);
    user(
        () -> {
          panel.add(new QuestionPanel(mediator, dialogs));
          panel.add(new ResultsPanel(mediator, dialogs));
        });
  }

  @Test
  void everyControlHasATooltipAndTakesTheKeyboard() {
    subsidize(load("Barbell", BARBELL), "A");
    List<JComponent> controls =
        EventThread.call(
            () ->
                all(panel, JComponent.class)
                    .filter(
                        part ->
                            Stream.of(
                                    AbstractButton.class,
                                    JTextField.class,
                                    JComboBox.class,
                                    JSlider.class,
                                    JTable.class)
                                .anyMatch(type -> type.isInstance(part)))
                    .filter(
                        part ->
                            !(part.getParent() instanceof JComboBox
                                || part.getParent() instanceof javax.swing.JScrollBar))
                    .toList());

    assertThat(controls)
        .hasSizeGreaterThan(40)
        .allMatch(control -> control.getToolTipText() != null && control.isFocusable());
  }

  @Test
  void everyOptionHasAControl() {
    assertThat(
            EventThread.call(() -> all(panel, JComponent.class).map(JComponent::getName).toList()))
        .containsAll(Settings.ALL.stream().map(option -> option.name()).toList());
  }

  @Test
  void namesAreNeverReadAsMarkup() {
    FakeNetwork network = load(MARKUP, MARKUP + " B");
    network.setNodes(MARKUP, 0.5, 0.5);
    user(() -> editor.set(Map.of(Attribute.ALPHA.optionName(), MARKUP)));
    subsidize(network, MARKUP);
    user(() -> intents.rename(state.runs.get().get(0).run(), MARKUP + " with a long name"));
    until(() -> state.runs.get().get(0).run().name().startsWith(MARKUP));
    until(() -> !state.overview.get().orElseThrow().allShareOneThreshold());

    user(
        () -> {
          List<String> shown = new ArrayList<>();
          Consumer<Component> check =
              drawn -> {
                JLabel label = (JLabel) drawn;
                shown.add(label.getText());
                assertThat(label.getClientProperty(BasicHTML.propertyKey)).isNull();
                assertThat(String.valueOf(label.getToolTipText())).doesNotContain("<b>");
              };
          all(panel, JTable.class)
              .filter(table -> table.getRowCount() > 0)
              .forEach(
                  table -> check.accept(table.prepareRenderer(table.getCellRenderer(0, 0), 0, 0)));
          all(panel, JComboBox.class)
              .filter(box -> box.getSelectedIndex() >= 0)
              .forEach(box -> check.accept(drawn((JComboBox<?>) box)));
          assertThat(shown).filteredOn(text -> text.startsWith(MARKUP)).hasSize(3);
          assertThat(all(panel, JComponent.class))
              .allMatch(part -> part.getClientProperty(BasicHTML.propertyKey) == null);
        });
  }

  @Test
  void theSeedTableAndTheSelectionFollowEachOther() {
    FakeNetwork network = load("Barbell", BARBELL);
    subsidize(network, "A", "F");
    JTable seeds = EventThread.call(() -> all(panel, JTable.class).findFirst().orElseThrow());

    network.select("A");
    until(() -> Arrays.equals(seeds.getSelectedRows(), new int[] {0}));

    user(() -> seeds.getRowSorter().toggleSortOrder(0));
    user(() -> seeds.getRowSorter().toggleSortOrder(0));
    user(() -> seeds.setRowSelectionInterval(0, 0));
    until(() -> network.marked("selected").equals(List.of("F")));
  }

  @Test
  void whatIsSetOutOfSightIsNamedAndCanBeCleared() {
    load("Pair", "A B").setNodes("Influence::cost", 2.0, 3.0);
    user(
        () ->
            editor.set(
                Map.of(
                    "direction",
                    "reverse",
                    "horizon",
                    "4",
                    "irreversible",
                    "true",
                    "timeLimit",
                    "5")));
    for (String named :
        List.of(
            "Direction: From target to source",
            "Horizon: 4",
            "Nobody goes back",
            "Time limit: 5",
            "Costs: Influence::cost")) {
      click("Clear " + named);
    }
    census(read -> read.snapshot().population().hasUnitCosts());
    assertThat(
            state
                .settings
                .get()
                .withModel(state.settings.get().model().withColumn(Attribute.COST, null)))
        .isEqualTo(Settings.DEFAULT);
  }

  @Test
  void choosingOneWayWithdrawsTheOthers() {
    load("Star", STAR);
    choose("Spend in each group");
    assertThat(state.settings.get().goal())
        .isEqualTo(new Goal.SpendBudget(Double.POSITIVE_INFINITY, OptionalDouble.of(2)));
    choose("Reach a share of");
    assertThat(state.settings.get().goal()).isEqualTo(new Goal.Reach(0.8));
    choose("Spend a budget of");
    assertThat(state.settings.get().goal()).isEqualTo(new Goal.SpendBudget(5));
    Stream.of("In a range", "In given worlds", "Off by about", "For a fixed time")
        .forEach(this::choose);
    assertThat(state.settings.get().model().uncertainty())
        .isEqualTo(UncertaintyOptions.NONE.withDeviation(OptionalDouble.of(0.1)));
    Stream.of("They are exact", "Convert everyone", "While adoption grows").forEach(this::choose);
    assertThat(state.settings.get()).isEqualTo(Settings.DEFAULT);
  }

  @Test
  void aThresholdOfTwoIsQueriedAndSoIsClearingItsUnit() {
    load("Star", STAR);
    user(() -> editor.set(Options.ALPHA, "2"));
    assertThat(state.settings.get()).isEqualTo(Settings.DEFAULT);
    assertThat(state.isReady()).isFalse();
    click("2 contacts");
    assertThat(state.settings.get().model().unit()).isEqualTo(ThresholdUnit.COUNT);
    assertThat(state.settings.get().model().alpha()).isEqualTo(2);
    click("Clear Threshold unit: Counts of contacts");
    assertThat(state.refusal.get().orElseThrow().readings()).hasSize(3);
    assertThat(state.settings.get().model().unit()).isEqualTo(ThresholdUnit.COUNT);
  }

  @Test
  void theSameForEveryoneSetsOwnThresholdsAndRangesAsideAndKeepsThem() {
    load("Pair", "A B").setNodes("Influence::alpha", 0.2, 0.3);
    user(() -> editor.set(Options.ALPHA_RANGE, "0.1,0.4"));
    census(read -> read.snapshot().missingThreshold().isEmpty());
    choose("The same for everyone");
    census(read -> read.snapshot().population().alpha(0) == 0.5);
    choose("Influence::alpha");
    census(read -> read.snapshot().population().alpha(0) == 0.2);
  }

  private void click(String name) {
    AbstractButton button =
        await(
            () ->
                all(panel, AbstractButton.class)
                    .filter(each -> name.equals(each.getAccessibleContext().getAccessibleName()))
                    .findFirst());
    user(() -> button.doClick(0));
  }

  /** In the first list that has the entry. */
  private void choose(String entry) {
    user(
        () -> {
          for (JComboBox<?> list : all(panel, JComboBox.class).toList()) {
            for (int item = 0; item < list.getItemCount(); item++) {
              if (list.getItemAt(item).toString().equals(entry)) {
                list.setSelectedIndex(item);
                return;
              }
            }
          }
          throw new AssertionError("No list has " + entry);
        });
  }

  private static <T> Component drawn(JComboBox<T> box) {
    return box.getRenderer()
        .getListCellRendererComponent(
            new JList<>(), box.getItemAt(box.getSelectedIndex()), 0, false, false);
  }

  private static <T> Stream<T> all(Component root, Class<T> type) {
    Stream<T> below =
        root instanceof Container parent
            ? Arrays.stream(parent.getComponents()).flatMap(child -> all(child, type))
            : Stream.empty();
    return Stream.concat(Stream.of(root).filter(type::isInstance).map(type::cast), below);
  }
}
