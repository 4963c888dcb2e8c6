package org.stableinfluence.app.panel;

import java.awt.Container;
import java.awt.Dimension;
import java.awt.GridLayout;
import java.util.OptionalInt;
import javax.swing.JButton;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JViewport;
import javax.swing.SwingUtilities;
import org.stableinfluence.app.panel.mediator.Mediator;
import org.stableinfluence.app.panel.mediator.PanelState;
import org.stableinfluence.app.panel.mediator.Player;
import org.stableinfluence.app.panel.mediator.Result;
import org.stableinfluence.app.panel.widgets.Controls;
import org.stableinfluence.app.panel.widgets.Flow;
import org.stableinfluence.app.panel.widgets.Glyph;
import org.stableinfluence.app.panel.widgets.Look;
import org.stableinfluence.app.panel.widgets.Stack;
import org.stableinfluence.chart.ChartView;

/** The adoption curve, and the controls that play it on the network. */
final class PlaybackView extends Stack {
  private static final int LOWEST_CURVE = 140;
  private static final int TALLEST_CURVE = 260;

  private final PanelState state;

  private final ChartView curve = new ChartView();
  private final JSlider slider = Look.small(new JSlider(0, 1, 1));
  private final JLabel caption = Controls.label("");
  private final JButton back;

  private boolean filling;

  PlaybackView(Mediator mediator) {
    super(2);
    state = mediator.state();

    Player player = mediator.player();

    curve.onScrub(step -> player.goTo((int) Math.round(step)));
    Look.tip(slider, "Drag, or use the arrow keys, to see who is green at each step.");
    slider.getAccessibleContext().setAccessibleName("Step");
    slider.setOpaque(false);
    slider.addChangeListener(
        event -> {
          if (!filling) {
            player.goTo(slider.getValue());
          }
        });
    JButton play =
        Controls.button(
            Glyph.PLAY,
            "Play or pause",
            "Plays the run on the network, step by step, or pauses it.",
            player::playOrPause);
    JPanel buttons = new JPanel(new GridLayout(1, 0));
    buttons.setOpaque(false);
    buttons.add(play);
    buttons.add(
        Controls.button(Glyph.BACK, "Step back", "One step back.", () -> player.stepBy(-1)));
    buttons.add(
        Controls.button(
            Glyph.FORWARD, "Step forward", "One step forward.", () -> player.stepBy(1)));
    back =
        Controls.link(
            "Show result",
            "Ends playback, and colours people by how they end up.",
            player::showResult);
    add(curve);
    add(Controls.line(buttons, slider));
    add(new Flow(10, caption, back));
    state.playing.watch(playing -> play.setIcon(playing ? Glyph.PAUSE : Glyph.PLAY));
    state.result.watch(
        shown -> {
          shown.ifPresent(result -> curve.show(result.curve()));
          display();
        });
    state.step.watch(ignored -> display());
  }

  /** The curve's height follows the window alone, so that the buttons stay under the pointer. */
  @Override
  public Dimension getPreferredSize() {
    Container window = SwingUtilities.getAncestorOfClass(JViewport.class, this);
    int third = window == null ? 0 : window.getHeight() / 3;
    curve.setPreferredSize(
        new Dimension(1, Math.max(LOWEST_CURVE, Math.min(TALLEST_CURVE, third))));
    return super.getPreferredSize();
  }

  private void display() {
    if (state.result.get().isEmpty()) {
      return;
    }
    Result result = state.result.get().get();
    OptionalInt step = state.step.get();
    filling = true;
    slider.setMaximum(result.lastStep());
    slider.setValue(step.orElse(result.lastStep()));
    filling = false;
    back.setVisible(step.isPresent());
    caption.setVisible(step.isPresent());
    caption.setText(result.captionAt(step.orElse(0)));
    step.ifPresentOrElse(curve::moveMarker, curve::hideMarker);
  }
}
