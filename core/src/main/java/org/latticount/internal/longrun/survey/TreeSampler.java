package org.latticount.internal.longrun.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.job.Job;
import org.latticount.internal.engine.job.Worker;

/**
 * Estimates the modelled cost of jobs without bias, by running a bounded population of them and of
 * what they leave, level by level.
 *
 * <p>Each level is thinned by systematic resampling: a job survives with a chance in proportion to
 * its weight times its expected cost, and its weight is divided by that chance. The expected cost
 * is the mean, in earlier samples, of the jobs with an index of the same length. A poor expectation
 * costs variance, never bias. Serves one thread.
 */
final class TreeSampler {
  private final Worker worker;
  private final SplittableRandom random;

  /** For each length of the index: the mass and the weight of its nodes so far. */
  private final TreeMap<Integer, double[]> strata = new TreeMap<>();

  /** A job of one cone or one term, in a sample. */
  static final class Node {
    private final Job job;
    private final @Nullable Node parent;
    private final int indexBits;

    /** How many jobs this one stands for. */
    private double weight;

    /** The weighted cost of the sample from here down. */
    private double mass;

    Node(Job job, @Nullable Node parent, int indexBits, double weight) {
      this.job = job;
      this.parent = parent;
      this.indexBits = indexBits;
      this.weight = weight;
    }

    static Node of(Job.OfTerm job, @Nullable Node parent, double weight) {
      return new Node(job, parent, job.term().index().bitLength(), weight);
    }
  }

  TreeSampler(Worker worker, SplittableRandom random) {
    this.worker = worker;
    this.random = random;
  }

  /** Returns an estimate of the weighted cost of the roots and all that they leave. */
  double cost(List<Node> roots, int population) {
    List<Node> opened = new ArrayList<>();
    for (List<Node> level = roots; !level.isEmpty(); ) {
      List<Node> next = new ArrayList<>();
      for (Node node : thin(level, population)) {
        for (Job left : worker.run(node.job)) {
          next.add(Node.of((Job.OfTerm) left, node, node.weight));
        }
        node.mass = node.weight * worker.lastCost();
        opened.add(node);
      }
      level = next;
    }
    double cost = 0;
    for (int k = opened.size() - 1; k >= 0; k--) {
      Node node = opened.get(k);
      if (node.parent == null) {
        cost += node.mass;
      } else {
        node.parent.mass += node.mass;
      }
      double[] sums = strata.computeIfAbsent(node.indexBits, bits -> new double[2]);
      sums[0] += node.mass;
      sums[1] += node.weight;
    }
    return cost;
  }

  /** Goes by the next longer index that has been seen, or else by the longest. */
  private double expectedCost(Node node) {
    Map.Entry<Integer, double[]> known = strata.ceilingEntry(node.indexBits);
    known = known == null ? strata.lastEntry() : known;
    return known == null ? 1 : Math.max(1, known.getValue()[0] / known.getValue()[1]);
  }

  private List<Node> thin(List<Node> level, int population) {
    if (level.size() <= population) {
      return level;
    }
    level.sort(Comparator.comparingInt(node -> node.indexBits));
    double[] importance = new double[level.size()];
    Arrays.setAll(importance, k -> level.get(k).weight * expectedCost(level.get(k)));
    double threshold = threshold(importance, population);
    List<Node> kept = new ArrayList<>();
    double credit = random.nextDouble();
    for (int k = 0; k < importance.length; k++) {
      double chance = Math.min(1, importance[k] / threshold);
      credit += chance;
      if (credit >= 1) {
        credit--;
        level.get(k).weight /= chance;
        kept.add(level.get(k));
      }
    }
    return kept;
  }

  /**
   * Returns the t for which the chances {@code min(1, importance / t)} add up to the population.
   */
  private static double threshold(double[] importance, int population) {
    double[] rising = importance.clone();
    Arrays.sort(rising);
    double sum = 0;
    double threshold = rising[0];
    for (int k = 0; k < rising.length; k++) {
      sum += rising[k];
      int places = population - (rising.length - 1 - k);
      if (places > 0 && rising[k] * places <= sum) {
        threshold = sum / places;
      }
    }
    return threshold;
  }
}
