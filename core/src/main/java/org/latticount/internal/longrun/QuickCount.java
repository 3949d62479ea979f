package org.latticount.internal.longrun;

import java.math.BigInteger;
import java.util.Optional;
import org.latticount.internal.engine.job.Residues;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.job.Supervisor;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.question.count.Budget;
import org.latticount.internal.question.count.Counting;
import org.latticount.internal.run.Run;

/**
 * Gives the planner a short turn at a piece, since another method may need a moment where the root
 * average needs years. Nothing of that turn is stored, so it ends early if the planner chooses the
 * average too.
 */
final class QuickCount implements Supervisor {
  private static final double AVERAGE_SECONDS = 0.4;
  private static final double OTHER_SECONDS = 10;

  private QuickCount() {}

  /** Ends the turn. */
  private static final class LongAverage extends RuntimeException {}

  /** Returns what {@link Counting#count} does; empty if that takes too long. */
  static Optional<Optional<BigInteger>> attempt(Constraints polyhedron, Run planned) {
    try {
      return Budget.attempt(
          OTHER_SECONDS,
          planned.aside().under(new QuickCount()),
          turn -> Counting.count(polyhedron, turn));
    } catch (LongAverage e) {
      return Optional.empty();
    }
  }

  @Override
  public Residues total(Summation summation, Run run) {
    return Budget.attempt(AVERAGE_SECONDS, run.under(null), summation::total)
        .orElseThrow(LongAverage::new);
  }
}
