package org.latticount.benchmarks.compare;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Repeats short runs, and finds the fastest of several ways to an answer. */
record Timing(int repeats) {
  /** A run that takes longer is not repeated. */
  private static final double SHORT_SECONDS = 3;

  private static final double FIRST_LIMIT_SECONDS = 1;
  private static final double LIMIT_GROWTH = 6;

  /** Something that can be run under a time limit. */
  interface Entrant {
    Outcome run(double limitSeconds) throws IOException, InterruptedException;
  }

  static double median(List<Double> values) {
    List<Double> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
  }

  static double geometricMean(List<Double> values) {
    return Math.exp(values.stream().mapToDouble(Math::log).average().orElseThrow());
  }

  /** Runs once, or several times if that is quick, and returns the median time. */
  Outcome measure(Entrant entrant, double limit) throws IOException, InterruptedException {
    return repeat(entrant, entrant.run(limit), limit);
  }

  /** Adds the repeats to a first run. Each must give the same answer. */
  Outcome repeat(Entrant entrant, Outcome first, double limit)
      throws IOException, InterruptedException {
    List<Double> times = new ArrayList<>(List.of(first.seconds()));
    while (first.finished() && first.seconds() < SHORT_SECONDS && times.size() < repeats) {
      Outcome next = entrant.run(limit);
      if (next.failed()) {
        return next;
      }
      if (next.contradicts(first)) {
        return Outcome.failure("answered " + first.answer() + ", then " + next.answer());
      }
      times.add(next.seconds());
    }
    return first.withSeconds(median(times));
  }

  /**
   * Runs each entrant until it is slower than the best so far, and returns their outcomes in order.
   * If nothing is known of their speeds, the limit starts low and grows until one finishes, so that
   * a hopeless entrant costs little even when it comes first.
   */
  static List<Outcome> race(List<? extends Entrant> entrants, double timeout, boolean fastestFirst)
      throws IOException, InterruptedException {
    List<Outcome> outcomes =
        new ArrayList<>(Collections.nCopies(entrants.size(), new Outcome(0, 0, null, null)));
    double limit = fastestFirst ? timeout : FIRST_LIMIT_SECONDS;
    while (true) {
      boolean alone = outcomes.stream().filter(Outcome::stopped).count() <= 1;
      limit = alone ? timeout : Math.min(limit, timeout);
      double best = limit;
      for (int i = 0; i < entrants.size(); i++) {
        if (outcomes.get(i).stopped()) {
          // Under the first limit everyone may finish: it costs little, and checks the answer.
          Outcome outcome =
              entrants.get(i).run(Math.min(limit, Math.max(best, FIRST_LIMIT_SECONDS)));
          outcomes.set(i, outcome);
          best = outcome.finished() ? Math.min(best, outcome.seconds()) : best;
        }
      }
      if (limit >= timeout || outcomes.stream().anyMatch(Outcome::finished)) {
        return outcomes;
      }
      limit *= LIMIT_GROWTH;
    }
  }
}
