package org.latticount;

import java.util.Objects;
import org.latticount.error.InputException;
import org.latticount.internal.engine.paper.Multiplier;
import org.latticount.internal.math.fraction.Laurent;
import org.latticount.internal.question.genfun.Splitting;

/**
 * How the cones of a generating function are split into terms. It changes the terms, never their
 * sum. Immutable: each {@code with} method returns a changed copy.
 */
public final class Decomposition {
  /** A way to split a cone. */
  public enum Strategy {
    /** The engine's split, by any short character. It is the quickest. */
    FAST,
    /** Xin and Zhang's algorithm step by step, with a multiplier within Minkowski's bound. */
    PAPER,
    /** The same steps with coprime multipliers only. */
    DECDENU,
    /** The same steps with the multiplier 1. */
    CTEUCLID
  }

  private final Strategy strategy;
  private final int maxIndex;
  private final boolean checked;

  private Decomposition(Strategy strategy, int maxIndex, boolean checked) {
    this.strategy = strategy;
    this.maxIndex = maxIndex;
    this.checked = checked;
  }

  /** Returns the fast split down to unimodular cones. */
  public static Decomposition defaults() {
    return new Decomposition(Strategy.FAST, 1, false);
  }

  /** Splits by the given strategy. */
  public Decomposition withStrategy(Strategy strategy) {
    return new Decomposition(Objects.requireNonNull(strategy), maxIndex, checked);
  }

  /**
   * Leaves cones of at most that index, from 1 to 1,000,000, unsplit. This gives fewer terms, each
   * with as many monomials in its numerator as its cone's index.
   */
  public Decomposition withMaxIndex(int maxIndex) {
    if (maxIndex < 1 || maxIndex > Laurent.MAX_MONOMIALS) {
      throw new InputException(
          "expected a largest index from 1 to " + Laurent.MAX_MONOMIALS + ", found " + maxIndex);
    }
    return new Decomposition(strategy, maxIndex, checked);
  }

  /**
   * Checks the paper's invariants and bounds at every state, and throws {@code SelfCheckException}
   * if one fails. {@link Strategy#FAST} has no such states, and is refused with this.
   */
  public Decomposition withInvariantChecks() {
    return new Decomposition(strategy, maxIndex, true);
  }

  Splitting splitting() {
    if (strategy != Strategy.FAST) {
      return new Splitting(Multiplier.valueOf(strategy.name()), maxIndex, checked);
    }
    if (checked) {
      throw new InputException(
          "invariants are checked under the strategy paper, decdenu or cteuclid");
    }
    return new Splitting(null, maxIndex, false);
  }
}
