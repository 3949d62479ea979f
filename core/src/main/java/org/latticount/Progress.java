package org.latticount;

import java.time.Duration;
import java.util.OptionalDouble;
import org.latticount.internal.longrun.Watch;

/** How far a computation is, as told to the listener of {@link Options#withProgress}. Immutable. */
public final class Progress {
  private final Watch.Report report;

  Progress(Watch.Report report) {
    this.report = report;
  }

  /** Returns the time since the computation was started or resumed. */
  public Duration elapsed() {
    return Duration.ofNanos(report.nanos());
  }

  /** Returns the simplicial cones of the outer stage that were taken up in that time. */
  public long cones() {
    return report.cones();
  }

  /** Returns the terms that were evaluated in that time. A cone may split into many. */
  public long terms() {
    return report.terms();
  }

  /** Returns how many long sums were started. The fraction and the time left concern the last. */
  public int stage() {
    return report.stage();
  }

  /**
   * Returns the estimated part of the work that is done, from 0 to 1, with that of a checkpoint. It
   * may fall as the estimate improves. There is none at first, or outside the root-average engine.
   */
  public OptionalDouble fraction() {
    Watch.Outlook outlook = report.outlook();
    return outlook == null ? OptionalDouble.empty() : OptionalDouble.of(outlook.fraction());
  }

  /** Returns the estimated seconds that are left, whenever there is a {@link #fraction}. */
  public OptionalDouble secondsLeft() {
    Watch.Outlook outlook = report.outlook();
    return outlook == null ? OptionalDouble.empty() : OptionalDouble.of(outlook.secondsLeft());
  }
}
