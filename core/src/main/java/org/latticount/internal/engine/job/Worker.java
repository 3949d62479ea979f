package org.latticount.internal.engine.job;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.latticount.internal.engine.outer.Cursor;
import org.latticount.internal.engine.term.Term;
import org.latticount.internal.run.Run;

/** Runs the jobs of one summation, and keeps their results until drained. Serves one thread. */
public final class Worker {
  /** In modelled nanoseconds, so that a job is the same on every machine. */
  private static final double FIRST_BUDGET = 250e3;

  private static final double FULL_BUDGET = 32e6;

  private final Run run;
  private final Cursor cursor;
  private final Valuation.Evaluator evaluator;
  private double spent;
  private long bases;

  public Worker(Summation summation, Run run) {
    this.run = run;
    cursor = summation.cones().cursor();
    evaluator = summation.valuation().evaluator(run);
  }

  /** Does a bounded amount of a job, and returns the rest of it. */
  public List<Job> run(Job job) {
    run.checkAlive();
    List<Job> rest = new ArrayList<>();
    Consumer<Term> later = term -> rest.add(new Job.OfTerm(term));
    spent = 0;
    if (job instanceof Job.OfBases part) {
      double budget = Math.min(FULL_BUDGET, Math.scalb(FIRST_BUDGET, 2 * part.generation()));
      cursor.visit(
          part.bases(),
          (tableau, coefficient) -> {
            bases++;
            spent += Cursor.cost(tableau) + evaluator.addBasis(tableau, coefficient, later);
          },
          () -> spent > budget,
          left -> rest.add(new Job.OfBases(left, part.generation() + 1)));
    } else {
      spent = evaluator.addTerm(((Job.OfTerm) job).term(), later);
    }
    return rest;
  }

  /** Returns the modelled cost of the last job, in nanoseconds. */
  public double lastCost() {
    return spent;
  }

  /** Moves the results of the jobs since the last call into the total. */
  public void drainInto(Residues total) {
    run.statistics().add("cones", bases);
    bases = 0;
    evaluator.drainInto(total);
  }
}
