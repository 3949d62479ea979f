package org.latticount.internal.longrun.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.latticount.internal.engine.job.Job;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.job.Worker;
import org.latticount.internal.engine.outer.Bases;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.engine.outer.Cursor;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.longrun.survey.TreeSampler.Node;
import org.latticount.internal.run.Run;

/**
 * Predicts what is left of one summation. Serves one thread.
 *
 * <p>It draws uniform bases, of the walk or of a list. A basis of the walk is still to do if one of
 * its ancestors heads a pending job. Those that are to do, and the pending terms, are then run as
 * real jobs by a {@link TreeSampler}.
 */
public final class Survey {
  /** The sizes of the rounds stop growing here, which bounds the memory. */
  private static final int MAX_POPULATION = 1024;

  /** A stage's sample doubles while it takes less than this part of the time allowed. */
  private static final double STAGE_SHARE = 1.0 / 50;

  private static final int WANDERERS = 8;

  private final Cones cones;
  private final Run run;
  private final SplittableRandom random = new SplittableRandom(0);
  private final TreeSampler sampler;
  private final Cursor cursor;
  private final List<Wanderer> wanderers = new ArrayList<>();
  private Guess allBases = Guess.exactly(0);
  private long basesNanos = -1;
  private int draws = 8;
  private int population = 2;

  /**
   * What some jobs amount to.
   *
   * @param work in modelled nanoseconds
   */
  public record Size(Guess cones, Guess work) {}

  public Survey(Summation summation, Run run) {
    this.run = run;
    cones = summation.cones();
    cursor = cones.cursor();
    sampler = new TreeSampler(new Worker(summation, run.aside()), random);
  }

  /** Samples for about that time, but for at least that many rounds, which must be two or more. */
  public Size measure(List<Job> jobs, long nanos, int leastRounds) {
    Set<Long> subtrees = new HashSet<>();
    List<Bases.Listed> lists = new ArrayList<>();
    List<Job.OfTerm> terms = new ArrayList<>();
    for (Job job : jobs) {
      if (job instanceof Job.OfTerm term) {
        terms.add(term);
      } else if (((Job.OfBases) job).bases() instanceof Bases.Listed listed) {
        lists.add(listed);
      } else {
        subtrees.add(Wanderer.name(((Bases.Subtree) ((Job.OfBases) job).bases()).basis()));
      }
    }
    if (!subtrees.isEmpty() && nanos > 2 * basesNanos) {
      allBases = BasisCount.estimate(cones, nanos / 2, random, run);
      basesNanos = nanos;
    }
    Size size = sample(subtrees, lists, terms, nanos / 2, leastRounds);
    if (subtrees.isEmpty()) {
      return size;
    }
    Guess error = allBases.times(1 / allBases.value());
    return new Size(size.cones.times(error), size.work.times(error));
  }

  private Size sample(
      Set<Long> subtrees,
      List<Bases.Listed> lists,
      List<Job.OfTerm> terms,
      long nanos,
      int rounds) {
    Mean bases = new Mean();
    Mean work = new Mean();
    long start = System.nanoTime();
    for (int round = 0; round < rounds || System.nanoTime() - start < nanos; round++) {
      long before = System.nanoTime();
      List<Node> roots = new ArrayList<>();
      bases.add(drawWalked(subtrees, roots) + drawListed(lists, roots), draws);
      for (Job.OfTerm term : terms) {
        roots.add(Node.of(term, null, 1));
      }
      long between = System.nanoTime();
      work.add(sampler.cost(roots, population), Math.sqrt((double) draws * population));
      draws = adapt(draws, between - before, nanos);
      population = adapt(population, System.nanoTime() - between, nanos);
    }
    return new Size(bases.guess(), work.guess());
  }

  /** Adds a sample of the subtrees' bases, and returns how many it stands for. */
  private double drawWalked(Set<Long> subtrees, List<Node> roots) {
    double weight = allBases.value() / draws;
    int hits = 0;
    for (int k = 0; k < draws && !subtrees.isEmpty(); k++) {
      run.checkAlive();
      if (wanderers.size() < WANDERERS) {
        wanderers.add(Wanderer.warm(cones.root(), new BitSet(), random));
      }
      Wanderer wanderer = wanderers.get(random.nextInt(wanderers.size()));
      wanderer.sweep(1);
      if (Arrays.stream(wanderer.ancestry()).anyMatch(subtrees::contains)) {
        hits++;
        roots.add(node(wanderer.tableau(), weight));
      }
    }
    return hits * weight;
  }

  /** Adds an evenly spaced sample of the listed bases, and returns how many there are. */
  private double drawListed(List<Bases.Listed> lists, List<Node> roots) {
    double all = lists.stream().mapToDouble(Bases.Listed::size).sum();
    double spacing = Math.max(1, all / draws);
    double at = random.nextDouble() * spacing;
    for (Bases.Listed listed : lists) {
      for (; at < listed.size(); at += spacing) {
        run.checkAlive();
        cursor.visit(
            listed.slice((int) at, (int) at + 1),
            (tableau, coefficient) -> roots.add(node(tableau, spacing)),
            () -> true,
            rest -> {});
      }
      at -= listed.size();
    }
    return all;
  }

  private static Node node(Tableau tableau, double weight) {
    return new Node(
        Job.OfBases.alone(tableau.basis()),
        null,
        tableau.matrix().denominator().bitLength(),
        weight);
  }

  private static int adapt(int size, long taken, long allowed) {
    double share = (double) taken / (double) allowed;
    if (share < STAGE_SHARE) {
      return Math.min(MAX_POPULATION, 2 * size);
    }
    return share > 8 * STAGE_SHARE ? Math.max(2, size / 2) : size;
  }
}
