package org.stableinfluence.optimize.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.stableinfluence.optimize.part.Closure;
import org.stableinfluence.optimize.part.Part;
import org.stableinfluence.optimize.part.Searcher;
import org.stableinfluence.optimize.part.Trial;
import org.stableinfluence.optimize.run.Meter;

/**
 * Depth-first branch and cut on the covering program: looks for seeds that meet a demand within a
 * spending limit, adding rows where it stands instead of starting over. It pauses when its turn is
 * over, and can hand the largest untried piece of its tree to another brancher.
 */
final class Brancher extends Searcher {
  private static final double SHARE_FOR_ROWS = 0.2;
  private static final int FEWEST_SEEDS_TO_RELAX = 3;

  /** Growing a row cannot pause, so it is not begun if it may hold up a round. */
  private static final long DEAREST_ROW = 30_000_000;

  private final Trial trial;
  private final RowFinder finder;
  private final Demand demand;
  private @Nullable CoveringRelaxation relaxation;
  private final List<Node> nodes = new ArrayList<>();

  /** The seeds chosen so far. The trial is told of the first {@link #pushed} only when needed. */
  private final int[] seeds;

  private final long[] chosen;

  /** Who may yet be the last seed. */
  private final long[] candidates;

  private int count;
  private int pushed;

  /** How many seeds were already chosen in the piece of the tree that this brancher was given. */
  private int given;

  /** The index of the deepest node; -1 when idle. */
  private int level = -1;

  private double limit;

  /** Whether the relaxation is still gathering rows, before any branching. */
  private boolean tightening;

  private long learningWork;
  private int @Nullable [] found;

  Brancher(Part part, Demand demand, SplittableRandom random, Meter meter) {
    super(part, random, meter);
    this.demand = demand;
    trial = demand.trial(part, meter);
    finder = new RowFinder(part, demand, random, meter);
    seeds = new int[part.size + 2];
    chosen = Bits.of(part.size);
    candidates = Bits.of(part.size);
  }

  /** Starts on the whole tree. */
  void start(double spendingLimit, RowList knownRows) {
    begin(spendingLimit, new int[0], Bits.of(part.size, part.open), knownRows);
    tightening = relaxes(seedsLeft(0));
  }

  private Node begin(double spendingLimit, int[] prefix, long[] free, RowList rows) {
    stop();
    limit = spendingLimit;
    Arrays.stream(prefix).forEach(this::choose);
    given = count;
    level = 0;
    Node node = node(0);
    node.reset(free, part.cost(prefix));
    node.rows.copyFrom(rows);
    node.workAtBranch = meter.spent();
    return node;
  }

  void stop() {
    unchooseTo(0);
    level = -1;
    found = null;
    tightening = false;
  }

  /** Gives an idle brancher the untried branches of the highest node that has any. */
  void shareWith(Brancher idle) {
    int depth = shareableDepth();
    if (depth != Integer.MAX_VALUE) {
      Node node = nodes.get(depth - given);
      node.givenAway = true;
      // The other starts as if just back from the branch that this one is still in.
      idle.begin(limit, Arrays.copyOf(seeds, depth), node.free, node.rows).branch = node.branch;
    }
  }

  /** How many seeds are chosen above its largest untried piece; the largest int if it has none. */
  int shareableDepth() {
    int index = 0;
    while (index < level && !nodes.get(index).hasMoreBranches()) {
      index++;
    }
    return index < level ? given + index : Integer.MAX_VALUE;
  }

  boolean busy() {
    return level >= 0 && found == null;
  }

  /** Whether no seed was chosen for it, so that its top node has had to keep every row. */
  boolean holdsWholeTree() {
    return given == 0;
  }

  int @Nullable [] found() {
    return found;
  }

  /** The relaxation's bound on the cost of meeting the demand at all. */
  double rootBound() {
    return relaxation == null ? 0 : relaxation.rootBound();
  }

  RowList rows() {
    return node(0).rows;
  }

  void search() {
    while (tightening && !meter.turnOver()) {
      tightening = relaxation().tighten(node(0), limit, this::learn);
    }
    while (busy() && !tightening && !meter.turnOver()) {
      if (!advance(nodes.get(level))) {
        level--;
      }
    }
  }

  /** Goes on at the deepest node, which is new or back from a branch. False once it is closed. */
  private boolean advance(Node node) {
    unchooseTo(given + level);
    int seedsLeft = seedsLeft(node.spent);
    if (node.branch != Node.NOBODY) {
      if (relaxation != null && seedsLeft >= FEWEST_SEEDS_TO_RELAX) {
        relaxation.branchTook(seedsLeft, meter.spent() - node.workAtBranch);
      }
      if (!node.hasMoreBranches()) {
        return false;
      }
      ruleOutBranch(node, seedsLeft);
    }
    if (seedsLeft <= 1 || !keepAffordable(node.free, node.spent)) {
      node.branch = Node.NOBODY;
      if (tryLastSeed(node, node.spent)) {
        return false;
      }
      Bits.retain(node.free, candidates);
      return true;
    }
    boolean picked = pickBranch(node, seedsLeft);
    if (picked) {
      descend(node);
    }
    return picked;
  }

  private int seedsLeft(double spent) {
    return (int) Math.min(part.size, Math.floor((limit - spent) / prices.cheapest));
  }

  /** Also rules out those whom the person would convert: seeding them instead is no better. */
  private void ruleOutBranch(Node node, int seedsLeft) {
    Bits.clear(node.free, node.branch);
    if (seedsLeft > 2 && trial instanceof Closure closure) {
      tellTrial();
      int before = closure.greenCount();
      closure.push(node.branch);
      for (int index = before; index < closure.greenCount(); index++) {
        if (part.cost[closure.green(index)] >= part.cost[node.branch]) {
          Bits.clear(node.free, closure.green(index));
        }
      }
      closure.popTo(pushed);
    }
  }

  /** Sets whom to try next, by the relaxation or else from a row. False if nobody need be. */
  private boolean pickBranch(Node node, int seedsLeft) {
    CoverRow row = node.branchRow;
    if (row == null || seedsLeft > 2) {
      if (!pickRow(node, seedsLeft) || (node.branchRow == null && !failsAndLearns(node))) {
        return false;
      }
      if (relaxes(seedsLeft) && relax(node, seedsLeft)) {
        return node.branch != Node.NOBODY;
      }
      row = node.branchRow;
    }
    long[] among = row == null ? node.free : row.bits;
    node.branch = Bits.firstCommon(among, node.free);
    node.exhausted = row != null && Bits.common(among, node.free) <= row.lacking(chosen);
    return node.branch != Node.NOBODY;
  }

  private boolean relaxes(int seedsLeft) {
    return seedsLeft >= FEWEST_SEEDS_TO_RELAX
        && part.size <= CoveringRelaxation.MOST_PEOPLE
        && part.open.length * part.volume() <= DEAREST_ROW;
  }

  private CoveringRelaxation relaxation() {
    if (relaxation == null) {
      relaxation = new CoveringRelaxation(part, demand, finder, random, meter);
    }
    return relaxation;
  }

  /** Returns whether the relaxation settled the node's branch, which is nobody if it is closed. */
  private boolean relax(Node node, int seedsLeft) {
    CoveringRelaxation linear = relaxation();
    double before = node.bound;
    node.bound = Double.NaN;
    if (!linear.pays(seedsLeft)) {
      return false;
    }
    boolean open = linear.bound(node, chosen, limit, seedsLeft, this::learn);
    if (node.branch != Node.NOBODY) {
      linear.observe(node.branch, false, node.share, node.bound - before);
    } else if (level > 0) {
      Node parent = nodes.get(level - 1);
      linear.observe(parent.branch, true, parent.share, node.bound - parent.bound);
    }
    node.branch = open ? linear.bestBranch(node) : Node.NOBODY;
    return !open || node.branch != Node.NOBODY;
  }

  /** Finds the row with the fewest ways to meet it. False if some row cannot be met. */
  private boolean pickRow(Node node, int seedsLeft) {
    node.branchRow = null;
    int fewest = Integer.MAX_VALUE;
    meter.charge(node.rows.size() * (2L + chosen.length) + 20);
    for (int index = 0; index < node.rows.size(); index++) {
      CoverRow row = node.rows.get(index);
      int lacking = row.seeds == 1 ? 1 : row.lacking(chosen);
      int spare = Bits.common(row.bits, node.free) - lacking;
      if (spare < 0 || lacking > seedsLeft) {
        row.lastUsed = meter.spent();
        return false;
      }
      if (lacking == seedsLeft) {
        Bits.retain(node.free, row.bits);
      }
      if (spare < fewest) {
        fewest = spare;
        node.branchRow = row;
      }
    }
    if (node.branchRow != null) {
      node.branchRow.lastUsed = meter.spent();
    }
    return true;
  }

  /** With no row left to meet, the seeds either pass or lead to a new one. */
  private boolean failsAndLearns(Node node) {
    if (passes()) {
      return false;
    }
    if (mayLearn()) {
      node.branchRow = learnAvoiding(node.free, node.free);
    }
    return true;
  }

  private void descend(Node node) {
    node.workAtBranch = meter.spent();
    double spent = node.spent + part.cost[node.branch];
    choose(node.branch);
    boolean lastSeed = seedsLeft(spent) <= 1;
    if (lastSeed && tryLastSeed(node, spent)) {
      return;
    }
    Node child = node(++level);
    child.reset(lastSeed ? candidates : node.free, spent);
    Bits.clear(child.free, node.branch);
    meter.charge(node.rows.size() * 3L);
    for (int index = 0; index < node.rows.size(); index++) {
      CoverRow row = node.rows.get(index);
      if (!Bits.has(row.bits, node.branch) || (row.seeds > 1 && row.lacking(chosen) > 0)) {
        child.rows.add(row);
      }
    }
  }

  /**
   * At most one more seed is affordable, and it must be in every row that is still unmet. Returns
   * false if the turn ended with candidates left to try.
   */
  private boolean tryLastSeed(Node node, double spent) {
    for (int word = 0; word < candidates.length; word++) {
      candidates[word] = node.free[word] & ~chosen[word];
    }
    boolean anyone = keepAffordable(candidates, spent);
    if (spent > limit || !keepCommonToRows(node.rows)) {
      return true;
    }
    if (!anyone) {
      passes();
    }
    int base = count;
    for (int person = Bits.next(candidates, 0);
        person >= 0;
        person = Bits.next(candidates, person + 1)) {
      choose(person);
      if (passes()) {
        return true;
      }
      if (mayLearn()) {
        Bits.retain(candidates, learnAvoiding(candidates, node.free).bits);
      }
      unchooseTo(base);
      Bits.clear(candidates, person);
      if (meter.turnOver()) {
        return Bits.next(candidates, 0) < 0;
      }
    }
    return true;
  }

  /** Narrows the candidates to those in every unmet row. False if one seed cannot meet them all. */
  private boolean keepCommonToRows(RowList rows) {
    for (int index = 0; index < rows.size(); index++) {
      CoverRow row = rows.get(index);
      int lacking = row.lacking(chosen);
      if (lacking > 1 || (lacking == 1 && !Bits.retain(candidates, row.bits))) {
        meter.charge(index * (3L + chosen.length) + 30);
        row.lastUsed = meter.spent();
        rows.promote(index);
        return false;
      }
    }
    meter.charge(rows.size() * (3L + chosen.length) + 30);
    return true;
  }

  /** Takes out those who cost more than is left, and says whether anyone remains. */
  private boolean keepAffordable(long[] people, double spent) {
    if (spent + prices.dearest > limit) {
      for (int person = Bits.next(people, 0); person >= 0; person = Bits.next(people, person + 1)) {
        if (spent + part.cost[person] > limit) {
          Bits.clear(people, person);
        }
      }
      meter.charge(part.size);
    }
    return Bits.next(people, 0) >= 0;
  }

  /** Growing a row takes a trial per person, so it gets only a share of the work. */
  private boolean mayLearn() {
    long expected = part.open.length * part.volume();
    return expected <= DEAREST_ROW
        && (double) (learningWork + expected / 2) <= SHARE_FOR_ROWS * (double) meter.spent();
  }

  private CoverRow learnAvoiding(long[] first, long[] second) {
    long start = meter.spent();
    CoverRow row = finder.avoiding(trial, first, second);
    learn(row);
    learningWork += meter.spent() - start;
    return row;
  }

  private void learn(CoverRow row) {
    if (row.lacking(chosen) <= 0) {
      return;
    }
    row.lastUsed = meter.spent();
    meter.charge(20L * level + 50);
    for (int index = 0; index <= level; index++) {
      nodes.get(index).rows.add(row);
    }
  }

  private boolean passes() {
    tellTrial();
    if (trial.passes()) {
      found = Arrays.copyOf(seeds, count);
    }
    return found != null;
  }

  private void tellTrial() {
    while (pushed < count) {
      trial.push(seeds[pushed++]);
    }
  }

  private void choose(int person) {
    seeds[count++] = person;
    Bits.set(chosen, person);
  }

  private void unchooseTo(int kept) {
    while (count > kept) {
      Bits.clear(chosen, seeds[--count]);
    }
    pushed = Math.min(pushed, kept);
    trial.popTo(pushed);
  }

  private Node node(int index) {
    if (index == nodes.size()) {
      nodes.add(new Node(part.size));
    }
    return nodes.get(index);
  }
}
