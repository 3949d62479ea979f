package org.latticount.internal.engine.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Statistics;

/**
 * Some jobs of a sum, and a time to work on them. It has no side effects, so it may be run anywhere
 * and any number of times.
 *
 * @param jobs the job to run first comes first
 */
public record Task(Summation summation, List<Job> jobs, long nanos)
    implements Callable<Task.Outcome> {
  /**
   * What became of a task.
   *
   * @param agenda has the same total as the task's jobs; none after an {@link UnluckyChoice}
   */
  public record Outcome(@Nullable Agenda agenda, Statistics statistics) {}

  @Override
  public Outcome call() {
    Run run = Run.start();
    try {
      return new Outcome(runOn(new Worker(summation, run)), run.statistics());
    } catch (UnluckyChoice e) {
      return new Outcome(null, run.statistics());
    }
  }

  /** Runs at least one job, depth first. */
  Agenda runOn(Worker worker) {
    long start = System.nanoTime();
    Deque<Job> pending = new ArrayDeque<>(jobs);
    double work = 0;
    do {
      worker.run(pending.pop()).forEach(pending::push);
      work += worker.lastCost();
    } while (!pending.isEmpty() && System.nanoTime() - start < nanos);
    Residues residues = new Residues(summation.valuation().fields());
    worker.drainInto(residues);
    return new Agenda(residues, new ArrayList<>(pending), work);
  }
}
