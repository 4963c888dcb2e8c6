package org.stableinfluence.app.platform;

import java.util.ArrayList;
import java.util.List;

/** A change in the making that remembers how to take itself back, to become one Undo step. */
public final class Edit {
  private record Step(Runnable forward, Runnable back) {}

  private final List<Step> steps = new ArrayList<>();

  /** Takes the step now. */
  public void take(Runnable forward, Runnable back) {
    forward.run();
    steps.add(new Step(forward, back));
  }

  public boolean isEmpty() {
    return steps.isEmpty();
  }

  public void undo() {
    for (int index = steps.size() - 1; index >= 0; index--) {
      steps.get(index).back().run();
    }
  }

  public void redo() {
    steps.forEach(step -> step.forward().run());
  }
}
