package org.latticount.internal.longrun;

/** Ends a question of which only a part was meant to be worked out, in place of its answer. */
public final class Partial extends RuntimeException {
  Partial() {
    super("only a part of the work was done, so there is no answer");
  }

  /** Asks a question whose answer is not wanted. */
  public static void allowed(Runnable question) {
    try {
      question.run();
    } catch (Partial e) {
      // The work is in the ledger or the forecast.
    }
  }
}
