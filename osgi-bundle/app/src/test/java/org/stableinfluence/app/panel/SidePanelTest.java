package org.stableinfluence.app.panel;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.Container;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JSlider;
import javax.swing.JTable;
import javax.swing.JTextField;
import javax.swing.plaf.basic.BasicHTML;
import org.junit.jupiter.api.Test;
import org.stableinfluence.app.panel.mediator.PanelFixture;
import org.stableinfluence.app.platform.EventThread;
import org.stableinfluence.app.workbench.FakeNetwork;
import org.stableinfluence.input.Attribute;
import org.stableinfluence.option.Settings;

class SidePanelTest extends PanelFixture {
  private static final String MARKUP = "<html><b>A";

  private final SidePanel panel =
      EventThread.call(
          () -> new SidePanel(mediator, new Dialogs(cytoscape.workspace(), intents), List.of()));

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
