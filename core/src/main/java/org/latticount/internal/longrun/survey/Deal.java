package org.latticount.internal.longrun.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.SplittableRandom;
import org.latticount.internal.engine.job.Agenda;
import org.latticount.internal.engine.job.Job;
import org.latticount.internal.engine.job.Residues;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.job.Worker;
import org.latticount.internal.engine.outer.Bases;
import org.latticount.internal.engine.outer.Cursor;
import org.latticount.internal.run.Run;

/**
 * Cuts a summation into hands of about equal work. It uses no clock and a fixed seed, so processes
 * that cannot talk to each other all find the same hands.
 *
 * <p>Subtrees of the walk are cut for as long as they hold a noticeable share of a uniform sample
 * of the bases. If there are few cones, the largest terms are split as well.
 */
public final class Deal {
  private static final int JOBS_PER_HAND = 64;
  private static final int SAMPLES_PER_HAND = 512;
  private static final int MAX_SAMPLES = 1 << 17;

  /** A subtree with more samples than this is cut. */
  private static final int LIGHT = 4;

  private final Summation summation;
  private final int hands;
  private final Run run;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Job> jobs = new ArrayList<>();
  private final Residues common;

  /** A subtree, with the ancestries of the samples that lie in it. */
  private record Branch(Bases.Subtree subtree, int depth, List<long[]> samples) {}

  private Deal(Summation summation, int hands, Run run) {
    this.summation = summation;
    this.hands = hands;
    this.run = run;
    common = new Residues(summation.valuation().fields());
  }

  /** Returns the whole sum as many jobs in random order. */
  public static Agenda of(Summation summation, int hands, Run run) {
    Deal deal = new Deal(summation, hands, run);
    for (Bases part : summation.cones().parts()) {
      if (part instanceof Bases.Listed listed) {
        deal.cutList(listed);
      } else {
        deal.cutTree((Bases.Subtree) part);
      }
    }
    deal.splitTerms();
    Collections.shuffle(deal.jobs, new Random(0));
    return new Agenda(deal.common, deal.jobs, 0);
  }

  /** Returns the jobs of one hand, counted from 0. */
  public static List<Job> hand(Agenda dealt, int hand, int hands) {
    List<Job> jobs = new ArrayList<>();
    for (int k = hand; k < dealt.pending().size(); k += hands) {
      jobs.add(dealt.pending().get(k));
    }
    return jobs;
  }

  private void cutList(Bases.Listed listed) {
    int length = Math.max(1, listed.size() / (JOBS_PER_HAND * hands));
    for (int from = 0; from < listed.size(); from += length) {
      jobs.add(new Job.OfBases(listed.slice(from, Math.min(listed.size(), from + length)), 0));
    }
  }

  private void cutTree(Bases.Subtree whole) {
    Cursor cursor = summation.cones().cursor();
    Deque<Branch> open = new ArrayDeque<>(List.of(new Branch(whole, 0, samples())));
    while (!open.isEmpty()) {
      run.checkAlive();
      Branch branch = open.pop();
      if (branch.samples.size() <= LIGHT) {
        jobs.add(new Job.OfBases(branch.subtree, 0));
        continue;
      }
      jobs.add(Job.OfBases.alone(branch.subtree.basis()));
      cursor.visit(
          branch.subtree,
          (tableau, coefficient) -> {},
          () -> true,
          child -> open.push(below(branch, (Bases.Subtree) child)));
    }
  }

  private static Branch below(Branch parent, Bases.Subtree child) {
    long name = Wanderer.name(child.basis());
    int depth = parent.depth + 1;
    List<long[]> samples = new ArrayList<>(parent.samples);
    samples.removeIf(path -> path.length <= depth || path[path.length - 1 - depth] != name);
    return new Branch(child, depth, samples);
  }

  private List<long[]> samples() {
    List<long[]> samples = new ArrayList<>();
    while (samples.size() < Math.min(MAX_SAMPLES, SAMPLES_PER_HAND * hands)) {
      Wanderer wanderer = Wanderer.warm(summation.cones().root(), new BitSet(), random);
      for (int k = 0; k < SAMPLES_PER_HAND / 4; k++) {
        run.checkAlive();
        wanderer.sweep(2);
        samples.add(wanderer.ancestry());
      }
    }
    return samples;
  }

  /**
   * Runs bases, and then the terms of largest index, until there are enough jobs or none is large.
   */
  private void splitTerms() {
    if (jobs.size() >= JOBS_PER_HAND * hands) {
      return;
    }
    Worker worker = new Worker(summation, run.aside());
    PriorityQueue<Job> queue = new PriorityQueue<>(Comparator.comparingInt(job -> -size(job)));
    queue.addAll(jobs);
    boolean large = true;
    while (large && !queue.isEmpty() && queue.size() < 4 * JOBS_PER_HAND * hands) {
      Job job = queue.remove();
      List<Job> rest = worker.run(job);
      queue.addAll(rest);
      large = job instanceof Job.OfBases || !rest.isEmpty();
    }
    worker.drainInto(common);
    jobs.clear();
    while (!queue.isEmpty()) {
      jobs.add(queue.remove());
    }
  }

  private static int size(Job job) {
    return job instanceof Job.OfTerm large ? large.term().index().bitLength() : Integer.MAX_VALUE;
  }
}
