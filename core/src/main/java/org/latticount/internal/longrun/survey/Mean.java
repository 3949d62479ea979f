package org.latticount.internal.longrun.survey;

import java.util.ArrayList;
import java.util.List;

/** The weighted mean of independent unbiased estimates, and how far it may be off. Mutable. */
final class Mean {
  /**
   * The range spans this many standard errors; more above, as samples tend to miss rare large
   * parts.
   */
  private static final double BELOW = 3;

  private static final double ABOVE = 4;

  private final List<double[]> samples = new ArrayList<>();

  /** Returns the mean of estimates of equal weight. */
  static Guess of(double[] values) {
    Mean mean = new Mean();
    for (double value : values) {
      mean.add(value, 1);
    }
    return mean.guess();
  }

  /** Adds an estimate whose variance is about inverse to the weight. */
  void add(double value, double weight) {
    samples.add(new double[] {value, weight});
  }

  /** Needs two estimates. */
  Guess guess() {
    double weights = 0;
    double sum = 0;
    for (double[] sample : samples) {
      sum += sample[0] * sample[1];
      weights += sample[1];
    }
    double mean = sum / weights;
    double squares = 0;
    for (double[] sample : samples) {
      squares += sample[1] * (sample[0] - mean) * (sample[0] - mean);
    }
    double error = mean == 0 ? 0 : Math.sqrt(squares / (samples.size() - 1) / weights) / mean;
    return new Guess(mean / (1 + BELOW * error), mean, mean * (1 + ABOVE * error));
  }
}
