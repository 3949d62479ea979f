package org.latticount.internal.question.count;

import java.util.Optional;
import java.util.function.Function;
import org.latticount.internal.run.Run;

/** Abandons a computation that takes too long. Only the choice of a method depends on the clock. */
public final class Budget implements Runnable {
  private final long start = System.nanoTime();
  private final double seconds;

  /** Ends the computation whose check throws it. */
  static final class Spent extends RuntimeException {
    private final transient Object owner;

    Spent(Object owner) {
      super("abandoned for another method", null, false, false);
      this.owner = owner;
    }

    /** Lets an enclosing computation's signal pass. */
    void rethrowUnlessFrom(Object expected) {
      if (!owner.equals(expected)) {
        throw this;
      }
    }
  }

  private Budget(double seconds) {
    this.seconds = seconds;
  }

  /** Returns the result; empty if it is not there after that time. */
  public static <T> Optional<T> attempt(double seconds, Run run, Function<Run, T> computation) {
    Budget budget = new Budget(seconds);
    try {
      return Optional.of(computation.apply(run.guardedBy(budget)));
    } catch (Spent spent) {
      spent.rethrowUnlessFrom(budget);
      return Optional.empty();
    }
  }

  /** Gives two computations turns of growing length, and returns the first result. */
  static <T> T race(double seconds, Run run, Function<Run, T> first, Function<Run, T> second) {
    for (double turn = seconds; ; turn *= 4) {
      Optional<T> result = attempt(turn, run, first);
      result = result.isPresent() ? result : attempt(turn, run, second);
      if (result.isPresent()) {
        return result.get();
      }
    }
  }

  @Override
  public void run() {
    if (secondsSince(start) > seconds) {
      throw new Spent(this);
    }
  }

  static double secondsSince(long nanoTime) {
    return (double) (System.nanoTime() - nanoTime) / 1e9;
  }
}
