package org.latticount.benchmarks.compare;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * How a run ended.
 *
 * @param seconds the wall time, which is the limit if the run was stopped
 * @param kibibytes the peak resident memory, or 0 if it is not known
 * @param answer null unless the run finished
 * @param failure why the run ended without an answer, unless it was stopped
 */
record Outcome(double seconds, long kibibytes, @Nullable Answer answer, @Nullable String failure) {
  /** Answers before stopped runs before failures, and the quicker first. */
  static final Comparator<Outcome> BEST_FIRST =
      Comparator.comparing(Outcome::failed)
          .thenComparing(Outcome::stopped)
          .thenComparingDouble(Outcome::seconds);

  static Outcome failure(@Nullable String reason) {
    return new Outcome(0, 0, null, String.valueOf(reason));
  }

  boolean finished() {
    return answer != null;
  }

  boolean failed() {
    return failure != null;
  }

  boolean stopped() {
    return !finished() && !failed();
  }

  Outcome withSeconds(double other) {
    return new Outcome(other, kibibytes, answer, failure);
  }

  /** Returns whether both have answers, and these differ. */
  boolean contradicts(Outcome other) {
    return answer != null && other.answer != null && !answer.agreesWith(other.answer);
  }
}
