package org.latticount.internal.engine.paper;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.latticount.internal.run.Run;

/**
 * Algorithm 6.5. The paper leaves the order of its queue open; taking the newest state first keeps
 * the queue as short as the tree is deep.
 *
 * @param checked whether every state is put through {@link Invariants}
 */
public record QueueAlgorithm(Multiplier rule, boolean checked, Trace trace) {
  private record Entry(JointAverage state, int depth) {}

  /**
   * Splits an average whose block is a Smith form, and streams states whose sum it is.
   *
   * @param finished says of a state that is no leaf whether to hand it over unsplit
   */
  public void forEachLeaf(
      JointAverage input, Predicate<JointAverage> finished, Run run, Consumer<JointAverage> out) {
    Deque<Entry> queue = new ArrayDeque<>();
    queue.push(new Entry(RemainderReduction.toNormalForm(input), 0));
    while (!queue.isEmpty()) {
      run.checkAlive();
      Entry entry = queue.pop();
      JointAverage state = entry.state();
      run.statistics().add("states", 1);
      if (checked) {
        Invariants.checkState(state, run);
        run.statistics().add("states checked", 1);
      }
      if (state.equations() == 0 || finished.test(state)) {
        trace.visit(entry.depth(), state, null);
        out.accept(state);
        continue;
      }
      Step step = Step.of(state, rule, run);
      if (checked) {
        Invariants.checkStep(step, rule, run);
      }
      trace.visit(entry.depth(), state, step.lift());
      for (int j = step.children().size() - 1; j >= 0; j--) {
        queue.push(new Entry(step.children().get(j), entry.depth() + 1));
      }
    }
  }
}
