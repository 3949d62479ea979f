package org.latticount.benchmarks.longrun;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.latticount.Format;
import org.latticount.Sets;
import org.latticount.internal.engine.average.CountBound;
import org.latticount.internal.engine.average.Lanes;
import org.latticount.internal.engine.average.PointCount;
import org.latticount.internal.engine.job.Agenda;
import org.latticount.internal.engine.job.Job;
import org.latticount.internal.engine.job.Residues;
import org.latticount.internal.engine.job.Summation;
import org.latticount.internal.engine.job.Worker;
import org.latticount.internal.engine.leaf.Leaf;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.geometry.polyhedra.Constraints;
import org.latticount.internal.geometry.polyhedra.LinearProgram;
import org.latticount.internal.geometry.polyhedra.Reduction;
import org.latticount.internal.io.format.Syntax;
import org.latticount.internal.longrun.survey.Deal;
import org.latticount.internal.model.set.Convex;
import org.latticount.internal.model.set.SetModel;
import org.latticount.internal.run.Run;
import org.latticount.internal.text.Source;

/**
 * Runs the jobs of a count one by one, and reports their processor times and their longest chain.
 */
public final class JobSizes {
  private static final ThreadMXBean CLOCK = ManagementFactory.getThreadMXBean();

  private final Worker worker;
  private final DoubleStream.Builder times = DoubleStream.builder();
  private double work;
  private double longestChain;
  private int mostPending;

  /** A job, and the seconds of the jobs that led to it. */
  private record Ready(Job job, double after) {}

  private JobSizes(Summation summation, Run run) {
    worker = new Worker(summation, run);
  }

  /** Takes a file, a dilation, the most seconds to spend, and optionally a number of shards. */
  public static void main(String[] arguments) throws IOException {
    Run run = Run.start();
    Summation summation = summation(Path.of(arguments[0]), new BigInteger(arguments[1]), run);
    double limit = Double.parseDouble(arguments[2]);
    JobSizes sizes = new JobSizes(summation, run);
    if (arguments.length > 3) {
      sizes.reportShards(summation, Integer.parseInt(arguments[3]), limit, run);
      return;
    }
    double total = sizes.run(summation.firstJobs(), limit);
    sizes.worker.drainInto(new Residues(summation.valuation().fields()));
    double[] sorted = sizes.times.build().sorted().toArray();
    System.out.printf(
        Locale.ROOT,
        "%d cones, %d jobs, %.1f s%s%njob ms: median %.3f, mean %.2f, 99%% %.1f, longest %.1f%n"
            + "longest chain %.2f s, at most %d pending%n",
        run.statistics().counter("cones"),
        sorted.length,
        total,
        total < limit ? "" : " (not finished)",
        1e3 * sorted[sorted.length / 2],
        1e3 * total / sorted.length,
        1e3 * sorted[(int) (0.99 * sorted.length)],
        1e3 * sorted[sorted.length - 1],
        sizes.longestChain,
        sizes.mostPending);
  }

  /** Compares the shards by modelled work, which neither the compiler nor the collector blurs. */
  private void reportShards(Summation summation, int shards, double limit, Run run) {
    double start = seconds();
    Agenda dealt = Deal.of(summation, shards, run);
    double dealing = seconds() - start;
    double sum = 0;
    double most = 0;
    int hand = 0;
    for (; hand < shards && seconds() - start < limit; hand++) {
      work = 0;
      run(Deal.hand(dealt, hand, shards), Double.POSITIVE_INFINITY);
      sum += work;
      most = Math.max(most, work);
    }
    System.out.printf(
        Locale.ROOT,
        "%d jobs dealt in %.1f s; of %d shards the largest has %.2f times the mean work%n",
        dealt.pending().size(),
        dealing,
        hand,
        most * hand / sum);
  }

  private double run(List<Job> jobs, double limit) {
    Deque<Ready> pending = new ArrayDeque<>();
    jobs.forEach(job -> pending.add(new Ready(job, 0)));
    double total = 0;
    while (!pending.isEmpty() && total < limit) {
      Ready next = pending.pop();
      double start = seconds();
      List<Job> rest = worker.run(next.job);
      double taken = seconds() - start;
      rest.forEach(job -> pending.push(new Ready(job, next.after + taken)));
      times.add(taken);
      total += taken;
      work += worker.lastCost();
      longestChain = Math.max(longestChain, next.after + taken);
      mostPending = Math.max(mostPending, pending.size());
    }
    return total;
  }

  private static Summation summation(Path file, BigInteger dilation, Run run) throws IOException {
    String latte = Sets.write(Sets.read(file).dilate(dilation), Format.LATTE);
    SetModel model = Syntax.LATTE.read(Source.of(file.toString(), latte), run);
    Constraints polytope =
        Reduction.of(Convex.of(model, run).orElseThrow(), run).orElseThrow().polyhedron();
    LinearProgram program = LinearProgram.of(polytope, run).orElseThrow();
    BigInteger bound = new CountBound(polytope, program).of(BigInteger.ONE);
    Cones cones = Cones.of(polytope, program, List.of(), run);
    return Lanes.attemptCount(
        cones,
        bound,
        run,
        lanes -> new Summation(cones, new PointCount(cones.rank(), lanes, true, Leaf.MAX_INDEX)));
  }

  private static double seconds() {
    return (double) CLOCK.getCurrentThreadCpuTime() / 1e9;
  }
}
