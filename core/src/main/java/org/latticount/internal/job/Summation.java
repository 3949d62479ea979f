package org.latticount.internal.job;

import java.util.ArrayList;
import java.util.List;
import org.latticount.internal.outer.Bases;
import org.latticount.internal.outer.Cones;
import org.latticount.internal.run.Run;

/** The sum of a valuation over the cones of a polytope. Immutable. */
public record Summation(Cones cones, Valuation valuation) {
  /** Returns jobs that together make up the sum. */
  public List<Job> firstJobs() {
    List<Job> jobs = new ArrayList<>();
    for (Bases part : cones.parts()) {
      jobs.add(new Job.OfBases(part, 0));
    }
    return jobs;
  }

  /** Works the sum out. */
  public Residues total(Run run) {
    return new Scheduler(this, run).finish();
  }
}
