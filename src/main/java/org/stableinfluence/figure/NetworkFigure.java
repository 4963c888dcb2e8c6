package org.stableinfluence.figure;

import java.awt.geom.Rectangle2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.stableinfluence.chart.ImageFile;
import org.stableinfluence.generate.Layout;
import org.stableinfluence.generate.Layout.Position;
import org.stableinfluence.model.Group;
import org.stableinfluence.model.Network;
import org.stableinfluence.text.Words;

/** A network above its legend, at its size in print. A name that is withheld is nowhere in it. */
public final class NetworkFigure {
  /** The size of text in points, up to the width of a page. Beyond that it grows. */
  private static final double TEXT = 7;

  private static final double PAGE_MM = 180;

  /** Names shrink to this size when they were asked for, and otherwise to one point more. */
  private static final double SMALLEST_TEXT = 5;

  /** Of the network, as a multiple of the width. */
  private static final double TALLEST = 1.15;

  /** Names that were not asked for are left out if more than this share needs leader lines. */
  private static final double MOST_LED = 0.25;

  /** With fewer square ems than this for each name and each five letters, they start smaller. */
  private static final double ROOMY = 16;

  /** With fewer than this, they are not tried unless they were asked for. */
  private static final double CRAMPED = 7;

  private final Scene scene;
  private final Legend legend;
  private final Layout layout;
  private final boolean ownLayout;
  private final FigureOptions options;
  private final double width;
  private final double em;
  private final Draft draft;
  private final Sheet sheet;

  /** One attempt at fitting the network and some names. */
  private record Draft(NetworkDrawing drawing, Labels labels, int unplaced) {
    boolean isTidy() {
      return unplaced == 0 && labels.led() <= MOST_LED;
    }
  }

  /** Lays the network out if it has no layout. The legend stands in for the options' colouring. */
  public NetworkFigure(Scene scene, Legend legend, Optional<Layout> layout, FigureOptions options) {
    this.scene = scene;
    this.legend = legend;
    this.layout = layout.orElseGet(() -> Layout.forceDirected(scene.network()));
    ownLayout = layout.isEmpty();
    this.options = options;
    width = options.width() * Sheet.POINTS_PER_MM;
    em = TEXT * Math.max(1, options.width() / PAGE_MM);
    Group everyone = Group.where(scene.network().size(), person -> true);
    Group seeds = scene.outcome().seeds();
    draft =
        switch (options.names()) {
          case ON -> insisting(everyone);
          case SEEDS -> insisting(seeds);
          case OFF -> draft(Group.NOBODY, em);
          case AUTO ->
              ifTidy(everyone).or(() -> ifTidy(seeds)).orElseGet(() -> draft(Group.NOBODY, em));
        };
    sheet = assemble();
  }

  public static NetworkFigure of(Scene scene, Optional<Layout> layout, FigureOptions options) {
    return new NetworkFigure(scene, Legends.of(scene, options.colourBy()), layout, options);
  }

  /** Checks that a figure can be written there. Call it before long work. */
  public static ImageFile fileAt(Path path, Collection<Path> inputs, FigureOptions options) {
    ImageFile file = ImageFile.at(path, inputs);
    if (!file.isSvg()) {
      options.pixelsAcross();
    }
    return file;
  }

  public void writeTo(ImageFile file) {
    file.write(this::svg, () -> sheet.png(options.pixelsAcross()));
  }

  /** It holds no name that it does not show. */
  public String svg() {
    return Svg.of(sheet, false);
  }

  /** To stand in an HTML page. Each person whose name is not withheld has it as a tooltip. */
  public String svgWithTooltips() {
    return Svg.of(sheet, true);
  }

  public Sheet sheet() {
    return sheet;
  }

  /** As "85 × 97 mm". */
  public String size() {
    return Words.number(options.width())
        + " × "
        + Words.number(Math.round(sheet.height() / Sheet.POINTS_PER_MM))
        + " mm";
  }

  /** A sentence on names that were asked for and found no room, if there are any. */
  public List<String> notes() {
    return draft.unplaced == 0
        ? List.of()
        : List.of(
            "The figure has no room for %s. Make it wider, or name fewer people."
                .formatted(Words.count(draft.unplaced, "name", "of the names")));
  }

  private Draft insisting(Group named) {
    double size = roomFor(named) < ROOMY ? smaller(em) : em;
    Draft best = draft(named, size);
    while (size > SMALLEST_TEXT && (best.unplaced > 0 || (size == em && !best.isTidy()))) {
      size = Math.max(SMALLEST_TEXT, smaller(size));
      best = draft(named, size);
    }
    return best;
  }

  private Optional<Draft> ifTidy(Group named) {
    return Stream.of(em, smaller(em))
        .filter(size -> roomFor(named) >= (size == em ? ROOMY : CRAMPED))
        .map(size -> draft(named, size))
        .filter(Draft::isTidy)
        .findFirst();
  }

  private double roomFor(Group named) {
    double letters = named.stream().map(person -> scene.network().name(person).length()).sum();
    return width * width / em / em / (named.size() + letters / 5);
  }

  private static double smaller(double size) {
    return size * (TEXT - 1) / TEXT;
  }

  private Draft draft(Group named, double size) {
    Network network = scene.network();
    Map<Integer, String> names = new LinkedHashMap<>();
    named.stream()
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(scene.outcome().seeds()::contains)
                .thenComparingInt(network.audience()::degree)
                .reversed())
        .forEach(person -> names.put(person, network.name(person).strip()));
    names.values().removeIf(String::isEmpty);
    double usualName =
        names.values().stream()
            .mapToDouble(name -> Mark.Text.width(name, size))
            .average()
            .orElse(0);
    // Names take the room that people would, and those at the sides need a margin.
    boolean crowded = named.size() > scene.outcome().seeds().size();
    double largest = (crowded ? 0.95 : 1.25) * em * Math.sqrt(Math.max(1, width / (35 * em)));
    double side = 1.25 * largest + (crowded ? Math.min(usualName / 4, width / 10) : 0);
    double top = 1.25 * largest + (names.isEmpty() ? 0 : 3 * size);
    Rectangle2D frame = new Rectangle2D.Double(side, top, width - 2 * side, TALLEST * width);
    Layout placed = ownLayout && crowded && usualName > 4 * size ? upright(layout) : layout;
    NetworkDrawing drawing = new NetworkDrawing(network, legend.symbols(), placed, frame, largest);
    double bottom = drawing.spots().stream().mapToDouble(at -> at.centre().getY()).max().orElse(0);
    Labels labels =
        new Labels(
            names,
            drawing.spots(),
            drawing.ties(),
            new Rectangle2D.Double(1, 1, width - 2, bottom + top),
            size);
    return new Draft(drawing, labels, names.size() - labels.count());
  }

  /** Long names need room at their sides, so the layout's short axis is stretched across. */
  private static Layout upright(Layout layout) {
    DoubleSummaryStatistics xs =
        layout.positions().stream().mapToDouble(Position::x).summaryStatistics();
    DoubleSummaryStatistics ys =
        layout.positions().stream().mapToDouble(Position::y).summaryStatistics();
    double aspect = (xs.getMax() - xs.getMin()) / (ys.getMax() - ys.getMin());
    double stretch = aspect > TALLEST ? Math.min(aspect / TALLEST, 1.8) : 1;
    return new Layout(
        layout.positions().stream().map(at -> new Position(stretch * at.y(), at.x())).toList());
  }

  private Sheet assemble() {
    double top = Double.POSITIVE_INFINITY;
    double bottom = 0;
    for (Labels.Spot spot : draft.drawing.spots()) {
      top = Math.min(top, spot.centre().getY() - spot.radius());
      bottom = Math.max(bottom, spot.centre().getY() + spot.radius());
    }
    for (Rectangle2D box : draft.labels.boxes()) {
      top = Math.min(top, box.getMinY());
      bottom = Math.max(bottom, box.getMaxY());
    }
    LegendBox box = new LegendBox(legend, scene.network(), em, draft.drawing.tieWidth());
    double keyWidth = box.set(0, 0, width - em / 2).width();
    Sheet key = box.set(Math.max(0, (width - keyWidth) / 2), bottom + em, width - em / 2);
    List<Mark> marks = new ArrayList<>(draft.drawing.ties().marks(draft.labels.backing()));
    marks.addAll(draft.drawing.people(this::tip));
    marks.addAll(draft.labels.texts());
    marks.addAll(key.marks());
    double lift = top - em / 3;
    return new Sheet(
        width,
        bottom + em + key.height() + em / 3 - lift,
        marks.stream().map(mark -> mark.raised(lift)).toList());
  }

  private String tip(int person) {
    return options.names().withholds(scene.outcome(), person)
        ? ""
        : scene.network().name(person) + ": " + scene.outcome().role(person).label();
  }
}
