package org.stableinfluence.app.panel;

import javax.swing.JCheckBox;
import org.stableinfluence.app.panel.mediator.Intents;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.widgets.Choice;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Links;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.app.workbench.Workbench;
import org.stableinfluence.figure.Colouring;
import org.stableinfluence.figure.Legend;

/** What the network's colours mean, and the choice of what they should. */
final class LegendView extends Stack {
  LegendView(Mediator mediator) {
    super(0);
    PanelState state = mediator.state();
    Intents intents = mediator.intents();
    Choice<Colouring> colouring =
        new Choice<>(
            "What the colours in the network show.",
            Colouring::label,
            chosen -> intents.edit(workbench -> workbench.picture().colourBy(chosen)));
    JCheckBox onCanvas =
        Look.tip(
            Look.small(new JCheckBox("Legend in the view")),
            "Draws the legend beside the network, where you can move it.");
    onCanvas.setOpaque(false);
    onCanvas.addActionListener(
        event -> {
          boolean wanted = onCanvas.isSelected();
          intents.edit(workbench -> workbench.picture().showCanvasLegend(wanted));
        });
    Links keys = new Links();
    add(new Flow(6, Controls.label("Colour by"), colouring, onCanvas));
    add(keys);
    Runnable display =
        () ->
            state
                .workbench
                .get()
                .filter(Workbench::isOpen)
                .map(Workbench::picture)
                .ifPresent(
                    picture -> {
                      colouring.display(picture.colourings(), picture.colouring());
                      onCanvas.setSelected(picture.hasCanvasLegend());
                      keys.display(
                          picture.legend().stream()
                              .flatMap(legend -> legend.entries().stream())
                              .map(entry -> key(entry, intents))
                              .toList());
                    });
    state.result.watch(ignored -> display.run());
    state.recoloured.listen(display);
  }

  private static Links.Link key(Legend.Entry entry, Intents intents) {
    return new Links.Link(
        entry.text(),
        entry.meaning() + " Click to select these people.",
        new LookIcon(entry.symbol()),
        () -> intents.select(entry.people()));
  }
}
