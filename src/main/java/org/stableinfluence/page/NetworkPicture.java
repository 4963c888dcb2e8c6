package org.stableinfluence.page;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.stableinfluence.dynamics.Outcome;
import org.stableinfluence.dynamics.Role;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.model.Adjacency;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.report.RoleColours;
import org.stableinfluence.text.Words;

/** The network as inline SVG, each role with the shape and colour that it has in Cytoscape. */
final class NetworkPicture {
  private static final int MAX_PEOPLE = 5000;
  private static final int MAX_TIES = 100_000;

  /** Above this many people, only seeds are named; above this many seeds, nobody is. */
  private static final int MAX_NAMED = 60;

  private static final int WIDTH = 800;
  private static final int MAX_HEIGHT = 640;
  private static final int MARGIN = 36;

  private final Outcome outcome;
  private final Network network;
  private final Html html;
  private final double[] x;
  private final double[] y;
  private final double height;
  private final double radius;

  private NetworkPicture(Outcome outcome, Layout layout, Html html) {
    this.outcome = outcome;
    this.html = html;
    network = outcome.population().network();
    DoubleSummaryStatistics xs =
        layout.positions().stream().mapToDouble(Layout.Position::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        layout.positions().stream().mapToDouble(Layout.Position::y).summaryStatistics();
    double extent =
        Math.max(
            (xs.getMax() - xs.getMin()) / (WIDTH - 2 * MARGIN),
            (ys.getMax() - ys.getMin()) / (MAX_HEIGHT - 2 * MARGIN));
    double scale = extent > 0 ? 1 / extent : 1;
    double centre = (xs.getMin() + xs.getMax()) / 2;
    x =
        layout.positions().stream()
            .mapToDouble(at -> WIDTH / 2.0 + scale * (at.x() - centre))
            .toArray();
    y =
        layout.positions().stream()
            .mapToDouble(at -> MARGIN + scale * (at.y() - ys.getMin()))
            .toArray();
    height = 2 * MARGIN + scale * (ys.getMax() - ys.getMin());
    radius = Math.max(1.5, Math.min(10, 70 / Math.sqrt(network.size())));
  }

  /** Lays the network out if it comes with no layout. */
  static void draw(Outcome outcome, Optional<Layout> layout, Html html) {
    Network network = outcome.population().network();
    if (network.size() > MAX_PEOPLE || network.ties() > MAX_TIES) {
      html.paragraph("aside", "A network of over 5,000 people or 100,000 ties is not drawn.");
    } else {
      new NetworkPicture(outcome, layout.orElseGet(() -> Layout.forceDirected(network)), html)
          .draw();
    }
    html.raw("<ul class=\"legend\">\n");
    for (Role role : Role.values()) {
      int count = Group.where(network.size(), person -> outcome.role(person) == role).size();
      if (count > 0) {
        html.raw("<li><svg width=\"22\" height=\"22\">" + symbol(role, 11, 11, 7) + "</svg>");
        html.text(role.label() + " (" + Words.number(count) + ")").raw("</li>\n");
      }
    }
    html.raw("</ul>\n");
  }

  private void draw() {
    html.raw("<svg class=\"network\" role=\"img\" aria-label=\"The network\"");
    html.raw(" viewBox=\"0 0 " + WIDTH + " " + tenths(height) + "\">\n");
    html.raw("<path stroke=\"#b4b4b4\" stroke-width=\"" + tenths(radius / 8) + "\" d=\"");
    Adjacency ties = network.audience();
    for (int person = 0; person < network.size(); person++) {
      for (int slot = ties.begin(person); slot < ties.end(person); slot++) {
        int other = ties.person(slot);
        if (network.directed() || person < other) {
          html.raw("M" + place(x[person], y[person]) + "L" + place(x[other], y[other]));
        }
      }
    }
    html.raw("\"/>\n");
    Group everyone = Group.where(network.size(), person -> true);
    everyone.minus(outcome.seeds()).stream().forEach(this::drawPerson);
    outcome.seeds().stream().forEach(this::drawPerson);
    Group named = everyone.size() <= MAX_NAMED ? everyone : outcome.seeds();
    html.raw("<g font-size=\"11\" text-anchor=\"middle\" stroke=\"#fff\" stroke-width=\"3\"");
    html.raw(" paint-order=\"stroke\">\n");
    for (int person : named.size() <= MAX_NAMED ? named.toArray() : new int[0]) {
      double below = y[person] + (outcome.seeds().contains(person) ? 1.5 : 1) * radius + 11;
      html.raw("<text x=\"" + tenths(x[person]) + "\" y=\"" + tenths(below) + "\">");
      html.text(network.name(person)).raw("</text>\n");
    }
    html.raw("</g></svg>\n");
    if (network.directed()) {
      html.paragraph("aside", "The direction of the ties is not shown.");
    }
  }

  private void drawPerson(int person) {
    Role role = outcome.role(person);
    html.raw("<g><title>").text(network.name(person) + ": " + role.label()).raw("</title>");
    html.raw(symbol(role, x[person], y[person], radius) + "</g>\n");
  }

  private static String symbol(Role role, double x, double y, double radius) {
    String look =
        switch (role) {
          case SEED -> "path d=\"M0-15L15 0 0 15-15 0z\" stroke-width=\"2.5\"";
          case LASTING -> "circle r=\"10\"";
          case ALTERNATING -> "path d=\"M-11 0l5-10H6l5 10-5 10H-6z\"";
          case LAPSED -> "path d=\"M0-12L12 9H-12z\"";
          case NEVER_REACHED -> "rect x=\"-8\" y=\"-8\" width=\"16\" height=\"16\" rx=\"4\"";
          case UNCONVERTIBLE -> "path d=\"M-8-8H8V8H-8z\" stroke-width=\"2.5\"";
        };
    RoleColours colours = RoleColours.of(role);
    return "<%s fill=\"#%06x\" stroke=\"#%06x\" transform=\"translate(%s) scale(%s)\"/>"
        .formatted(
            look, colours.fill(), colours.border(), place(x, y), Math.rint(radius * 10) / 100);
  }

  private static String place(double x, double y) {
    return tenths(x) + " " + tenths(y);
  }

  private static String tenths(double value) {
    return Double.toString(Math.rint(value * 10) / 10);
  }
}
