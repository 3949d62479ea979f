package org.latticount.internal.longrun;

import org.jspecify.annotations.Nullable;
import org.latticount.internal.job.Coordinator;
import org.latticount.internal.job.Summation;
import org.latticount.internal.run.Run;
import org.latticount.internal.survey.Survey;

/**
 * Tells how far a sum is. It surveys the pending jobs at growing intervals, and again whenever half
 * of what was left is done; in between it subtracts the work as it is booked.
 */
final class Gauge {
  private static final double FIRST_SURVEY_SECONDS = 0.5;
  private static final double LEAST_PAUSE_SECONDS = 1;
  private static final double LONGEST_PAUSE_SECONDS = 600;

  /** A survey takes this part of the pause before it, on one thread. */
  private static final double SURVEY_SHARE = 0.02;

  private static final double LEAST_SURVEY_SECONDS = 0.05;

  private final Summation summation;
  private final Coordinator coordinator;
  private final Run run;
  private final long start = System.nanoTime();
  private final double firstWork;
  private @Nullable Survey survey;
  private double surveyedAt;
  private double workThen;
  private double leftThen;

  Gauge(Summation summation, Coordinator coordinator, Run run) {
    this.summation = summation;
    this.coordinator = coordinator;
    this.run = run;
    firstWork = coordinator.work();
  }

  /** Returns nothing until there is a rate to go by. */
  Watch.@Nullable Outlook read() {
    double now = seconds();
    double work = coordinator.work();
    if (now < FIRST_SURVEY_SECONDS || work <= firstWork) {
      return null;
    }
    double pause = now - surveyedAt;
    if (survey == null
        || pause > Math.min(LONGEST_PAUSE_SECONDS, Math.max(LEAST_PAUSE_SECONDS, surveyedAt))
        || (pause > LEAST_PAUSE_SECONDS && work - workThen > leftThen / 2)) {
      survey = survey == null ? new Survey(summation, run) : survey;
      long nanos = (long) (1e9 * Math.max(LEAST_SURVEY_SECONDS, SURVEY_SHARE * pause));
      leftThen = survey.measure(coordinator.agenda().pending(), nanos, 2).work().value();
      workThen = work;
      surveyedAt = seconds();
    }
    double left = Math.max(0, leftThen - (work - workThen));
    return new Watch.Outlook(work / (work + left), left * now / (work - firstWork));
  }

  private double seconds() {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
