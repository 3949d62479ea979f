package org.latticount.internal.longrun;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.job.Coordinator;
import org.latticount.internal.engine.job.Job;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.longrun.survey.Survey;
import org.latticount.internal.run.Run;

/**
 * Tells how far a sum is. It surveys the pending jobs at growing intervals, and again whenever half
 * of what was left is done. Each survey gives an estimate of the whole work, and these are pooled:
 * a longer survey counts for more, and so does one that had less left to be wrong about.
 */
final class Gauge {
  private static final double FIRST_SURVEY_SECONDS = 0.5;
  private static final double LEAST_PAUSE_SECONDS = 1;
  private static final double LONGEST_PAUSE_SECONDS = 300;

  /** A survey takes this part of the pause before it, on one thread. */
  private static final double SURVEY_SHARE = 0.025;

  private static final double LEAST_SURVEY_SECONDS = 0.08;
  private static final int ROUNDS = 3;

  private final Coordinator coordinator;
  private final Survey survey;
  private final long start = System.nanoTime();

  /** The moments of the last survey, and of the one before it, from which the rate is taken. */
  private Mark last;

  private Mark earlier;
  private double whole;

  /** The seconds of surveying that the pooled estimate is worth. */
  private double confidence;

  private record Mark(double seconds, double work) {}

  Gauge(Summation summation, Coordinator coordinator, Run run) {
    this.coordinator = coordinator;
    survey = new Survey(summation, run);
    last = new Mark(0, coordinator.work());
    earlier = last;
  }

  /** Returns nothing until there is a rate to go by. */
  Watch.@Nullable Outlook read() {
    double now = seconds();
    double work = coordinator.work();
    if (now < FIRST_SURVEY_SECONDS || work <= earlier.work) {
      return null;
    }
    if (confidence == 0 || (work > last.work && isDue(now - last.seconds, work))) {
      resurvey(Math.max(LEAST_SURVEY_SECONDS, SURVEY_SHARE * (now - last.seconds)), work);
    }
    double left = Math.max(0, whole - work);
    double rate = (work - earlier.work) / (now - earlier.seconds);
    return new Watch.Outlook(work / (work + left), left / rate);
  }

  private boolean isDue(double pause, double work) {
    return pause > LEAST_PAUSE_SECONDS
        && (pause > Math.min(LONGEST_PAUSE_SECONDS, last.seconds) || 2 * work > last.work + whole);
  }

  private void resurvey(double length, double work) {
    List<Job> pending = coordinator.agenda().pending();
    double left = survey.measure(pending, (long) (1e9 * length), ROUNDS).work().value();
    double shrinkage = whole > work ? (whole - work) / (whole - last.work) : 0;
    // The old confidence is halved as well, since the first surveys share one rough count of bases.
    confidence = confidence * shrinkage * shrinkage / 2 + length;
    whole += (work + left - whole) * length / confidence;
    earlier = last;
    last = new Mark(seconds(), work);
  }

  private double seconds() {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
