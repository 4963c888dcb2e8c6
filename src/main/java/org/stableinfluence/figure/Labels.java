package org.stableinfluence.figure;

import java.awt.Color;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds each name a place that covers no person and no other name. It prefers one that is close and
 * covers few ties. A name that stands apart, or as near to someone else, gets a leader line.
 */
final class Labels {
  private static final int DIRECTIONS = 16;

  /** From the person's edge, in ems. */
  private static final double[] GAPS = {0.12, 0.7, 1.4, 2.3, 3.4};

  private static final double LEADING = 1.05;
  private static final int ROUNDS = 6;
  private static final double CLASH = 100;

  /** Among more ties than this, a name cannot keep off them. */
  private static final int MOST_TIES = 200;

  private static final int LONGEST_LINE = 14;
  private static final Color VEIL = new Color(255, 255, 255, 200);

  /** A person on the sheet. */
  record Spot(Point2D centre, double radius) {
    /** From the edge to the box; negative if they overlap. */
    double gapTo(Rectangle2D box) {
      return centre.distance(nearest(box, centre)) - radius;
    }
  }

  private record Place(List<String> lines, Rectangle2D box, @Nullable Line2D leader, double cost) {
    boolean clashes(Place other) {
      return box.intersects(other.box)
          || (leader != null && other.box.intersectsLine(leader))
          || (other.leader != null && box.intersectsLine(other.leader));
    }
  }

  private final List<Spot> spots;
  private final Ties ties;
  private final Rectangle2D room;
  private final double em;
  private final Map<Integer, Place> placed = new LinkedHashMap<>();

  /** Places the names, by person. Where two compete for a place, the earlier gets it. */
  Labels(Map<Integer, String> names, List<Spot> spots, Ties ties, Rectangle2D room, double em) {
    this.spots = spots;
    this.ties = ties;
    this.room = room;
    this.em = em;
    Map<Integer, List<Place>> places = new LinkedHashMap<>();
    double free = room.getWidth() * room.getHeight();
    for (Map.Entry<Integer, String> name : names.entrySet()) {
      free -= 1.5 * em * Mark.Text.width(name.getValue(), em);
      if (free > 0) {
        places.put(name.getKey(), places(name.getKey(), name.getValue()));
      }
    }
    places.values().removeIf(List::isEmpty);
    // Names may clash for a price, which makes their neighbours move aside in the next round.
    for (int round = 0; round < ROUNDS; round++) {
      places.forEach(this::choose);
    }
    List<Integer> order = List.copyOf(placed.keySet());
    for (int index = order.size() - 1; index >= 0; index--) {
      placed.computeIfPresent(
          order.get(index), (person, at) -> others(person).anyMatch(at::clashes) ? null : at);
    }
  }

  int count() {
    return placed.size();
  }

  /** The share of the names that need a leader line. */
  double led() {
    return placed.values().stream()
        .mapToInt(place -> place.leader == null ? 0 : 1)
        .average()
        .orElse(0);
  }

  List<Rectangle2D> boxes() {
    return placed.values().stream().map(Place::box).toList();
  }

  private void choose(int person, List<Place> cheapestFirst) {
    Rectangle2D reach =
        cheapestFirst.stream().map(Place::box).reduce(Rectangle2D::createUnion).orElseThrow();
    reach =
        reach.createUnion(
            new Rectangle2D.Double(
                spots.get(person).centre.getX(), spots.get(person).centre.getY(), 0, 0));
    List<Place> near =
        others(person).filter(new Place(List.of(), reach, null, 0)::clashes).toList();
    double least = Double.POSITIVE_INFINITY;
    for (Place place : cheapestFirst) {
      double cost = place.cost;
      for (int index = 0; index < near.size() && cost < least; index++) {
        cost += place.clashes(near.get(index)) ? CLASH : 0;
      }
      if (cost < least) {
        least = cost;
        placed.put(person, place);
      }
    }
  }

  private Stream<Place> others(int person) {
    return placed.entrySet().stream()
        .filter(other -> other.getKey() != person)
        .map(Map.Entry::getValue);
  }

  private List<Place> places(int person, String name) {
    Spot own = spots.get(person);
    double reach = own.radius + Mark.Text.width(name, em) + 7 * em;
    List<Spot> others =
        IntStream.range(0, spots.size())
            .filter(other -> other != person)
            .mapToObj(spots::get)
            .filter(other -> other.centre.distance(own.centre) < reach + other.radius)
            .toList();
    List<Line2D> near =
        ties.lines().stream()
            .filter(tie -> tie.ptSegDist(own.centre) < reach)
            .limit(MOST_TIES)
            .toList();
    List<Point2D> heads =
        ties.heads().stream()
            .filter(head -> head.distance(own.centre) < reach)
            .limit(MOST_TIES)
            .toList();
    List<Place> places = new ArrayList<>();
    for (List<String> lines : settings(name)) {
      double width =
          lines.stream().mapToDouble(line -> Mark.Text.width(line, em)).max().orElse(0) + 0.2 * em;
      for (double gap : GAPS) {
        for (int direction = 0; direction < DIRECTIONS; direction++) {
          double angle = 2 * Math.PI * direction / DIRECTIONS;
          Rectangle2D box = box(own, angle, gap * em, width, lines.size() * LEADING * em);
          double clearance = em;
          for (int index = 0; index < others.size() && clearance > 0; index++) {
            clearance = Math.min(clearance, others.get(index).gapTo(box));
          }
          if (room.contains(box) && clearance > 0) {
            Line2D leader =
                gap > GAPS[0] ? new Line2D.Double(own.centre, nearest(box, own.centre)) : null;
            double doubt = Math.max(0, 0.8 - clearance / em);
            double cost =
                (leader == null ? 24 * doubt : 8 + 4 * (gap + doubt) + 25 * crossed(leader, others))
                    + 0.6 * near.stream().filter(box::intersectsLine).limit(10).count()
                    + 4
                        * heads.stream()
                            .filter(head -> nearest(box, head).distance(head) < em / 4)
                            .count()
                    + (direction % 4 == 0 ? 0 : 0.5)
                    + lines.size();
            places.add(new Place(lines, box, leader, cost));
          }
        }
      }
    }
    places.sort(Comparator.comparingDouble(Place::cost));
    return places;
  }

  /** The name on one line and, if it is long, broken at the space nearest its middle. */
  private static List<List<String>> settings(String name) {
    return IntStream.range(1, name.length() > LONGEST_LINE ? name.length() - 1 : 0)
        .filter(index -> name.charAt(index) == ' ')
        .boxed()
        .min(Comparator.comparingInt(index -> Math.abs(2 * index - name.length())))
        .map(at -> List.of(List.of(name), List.of(name.substring(0, at), name.substring(at + 1))))
        .orElse(List.of(List.of(name)));
  }

  /** Above or below the person it is centred, and towards the sides it slides off to that side. */
  private static Rectangle2D box(Spot own, double angle, double gap, double width, double height) {
    double x = StrictMath.cos(angle);
    double y = StrictMath.sin(angle);
    double slideX = Math.max(-1, Math.min(1, 1.5 * x));
    double slideY = Math.max(-1, Math.min(1, 1.5 * y));
    return new Rectangle2D.Double(
        own.centre.getX() + x * (own.radius + gap) + (slideX - 1) * width / 2,
        own.centre.getY() + y * (own.radius + gap) + (slideY - 1) * height / 2,
        width,
        height);
  }

  private static long crossed(Line2D leader, List<Spot> others) {
    return others.stream().filter(other -> leader.ptSegDist(other.centre) < other.radius).count();
  }

  private static Point2D nearest(Rectangle2D box, Point2D point) {
    return new Point2D.Double(
        Math.max(box.getMinX(), Math.min(box.getMaxX(), point.getX())),
        Math.max(box.getMinY(), Math.min(box.getMaxY(), point.getY())));
  }

  /** Veils over the ties, and leader lines. They go under the people. */
  List<Mark> backing() {
    List<Mark> marks = new ArrayList<>();
    for (Rectangle2D box : boxes()) {
      RoundRectangle2D veil = new RoundRectangle2D.Double(0, 0, 0, 0, em / 2, em / 2);
      veil.setFrame(box);
      marks.add(Mark.Outline.filled(veil, VEIL));
    }
    placed.values().stream()
        .flatMap(place -> Stream.ofNullable(place.leader))
        .forEach(line -> marks.add(new Mark.Outline(line, null, Color.BLACK, em / 16, true, "")));
    return marks;
  }

  List<Mark> texts() {
    List<Mark> marks = new ArrayList<>();
    for (Place place : placed.values()) {
      double baseline = place.box.getY() + 0.82 * em;
      for (String line : place.lines) {
        double left = place.box.getCenterX() - Mark.Text.width(line, em) / 2;
        marks.add(new Mark.Text(line, left, baseline, em, false));
        baseline += LEADING * em;
      }
    }
    return marks;
  }
}
