package org.latticount.internal.engine.job;

/** A marker vanished modulo a prime. The sum has to be taken again with other choices. */
public final class UnluckyChoice extends RuntimeException {
  public UnluckyChoice() {
    super("a direction is orthogonal to an edge, modulo a prime");
  }
}
