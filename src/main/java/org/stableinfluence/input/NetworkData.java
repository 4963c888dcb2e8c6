package org.stableinfluence.input;

import java.util.List;

/**
 * A network as its source has it, before any model option applies: people, edges (loops and repeats
 * included) and their columns. People and edges are numbered from 0, as the rows of their tables.
 * Coordinates from a file are the people's columns {@code x} and {@code y}, with y growing
 * downward.
 */
public final class NetworkData {
  private final List<String> names;
  private final Table people;
  private final int[] sources;
  private final int[] targets;
  private final Table edges;
  private final Arrows arrows;
  private final List<String> notes;

  /** What the source says about the direction of its edges. */
  public enum Arrows {
    UNSTATED,
    UNDIRECTED,
    /** An undirected edge among directed ones is given once each way. */
    DIRECTED
  }

  /**
   * Takes over the arrays, which must not be changed afterwards.
   *
   * @param notes sentences on what was decided in reading
   */
  public NetworkData(
      List<String> names,
      Table people,
      int[] sources,
      int[] targets,
      Table edges,
      Arrows arrows,
      List<String> notes) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException("Each edge needs a source and a target");
    }
    this.names = List.copyOf(names);
    this.people = people;
    this.sources = sources;
    this.targets = targets;
    this.edges = edges;
    this.arrows = arrows;
    this.notes = List.copyOf(notes);
  }

  /** A network that comes with no notes, and whose edges point from source to target. */
  public NetworkData(List<String> names, Table people, int[] sources, int[] targets, Table edges) {
    this(names, people, sources, targets, edges, Arrows.UNSTATED, List.of());
  }

  /** The same edges among other people, of whom the first are the present ones. */
  public NetworkData withPeople(List<String> newNames, Table newPeople, List<String> newNotes) {
    return new NetworkData(newNames, newPeople, sources, targets, edges, arrows, newNotes);
  }

  public List<String> names() {
    return names;
  }

  public Table people() {
    return people;
  }

  public int edgeCount() {
    return sources.length;
  }

  public int source(int edge) {
    return sources[edge];
  }

  public int target(int edge) {
    return targets[edge];
  }

  public Table edges() {
    return edges;
  }

  public Arrows arrows() {
    return arrows;
  }

  public List<String> notes() {
    return notes;
  }

  /** The edge in words, for a message. */
  public String edgeName(int edge) {
    return "the edge from %s to %s"
        .formatted(Cells.quoted(names.get(source(edge))), Cells.quoted(names.get(target(edge))));
  }
}
