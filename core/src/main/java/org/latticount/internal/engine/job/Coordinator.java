package org.latticount.internal.engine.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.engine.outer.Bases;
import org.latticount.internal.engine.outer.Cones;
import org.latticount.internal.geometry.polyhedra.Tableau;
import org.latticount.internal.run.Run;

/**
 * Hands the jobs of a sum out as tasks, and knows the exact state of the sum at every moment.
 *
 * <p>A task's jobs count as pending until its outcome is booked, and it is booked at most once. So
 * it does not matter how often a task was run, or whether it is lost. Serves one thread.
 */
public final class Coordinator {
  private static final long POLL_MILLIS = 50;
  private static final long FIRST_TASK_NANOS = 5_000_000;

  /** Bounds a task's size in memory, in units of about a term. */
  private static final int MAX_LOAD = 512;

  private static final int BASES_PER_UNIT = 256;
  private static final int MAX_LISTED = 64 * BASES_PER_UNIT;

  private final Summation summation;
  private final Run run;
  private final Residues total;
  private final Deque<Job> pending = new ArrayDeque<>();
  private final IdentityHashMap<CompletableFuture<Task.Outcome>, Task> underWay =
      new IdentityHashMap<>();
  private final BlockingQueue<CompletableFuture<Task.Outcome>> ended = new LinkedBlockingQueue<>();
  private final long start = System.nanoTime();
  private double work;

  /** Takes a sum up in the given state. */
  public Coordinator(Summation summation, Agenda agenda, Run run) {
    Cones cones = summation.cones();
    Tableau root = cones.root();
    // Tasks travel without the list of all bases.
    Cones bare = Cones.restore(root, root.matrix().rows() - cones.firstForm());
    this.summation = new Summation(bare, summation.valuation());
    this.run = run;
    total = agenda.residues().copy();
    work = agenda.work();
    agenda.pending().forEach(this::append);
  }

  /** Returns the present state. It is sound after a time-out or a cancellation too. */
  public Agenda agenda() {
    List<Job> jobs = new ArrayList<>();
    for (Task task : underWay.values()) {
      jobs.addAll(task.jobs());
    }
    jobs.addAll(pending);
    return new Agenda(total.copy(), jobs, work);
  }

  /** Returns the work of the {@link #agenda}. */
  public double work() {
    return work;
  }

  /**
   * Works until the sum is finished, or the condition fails. May be called once.
   *
   * @param cluster where tasks run, if not on the run's threads
   * @param goOn asked on this thread, many times a second
   */
  public void drive(@Nullable Farm cluster, BooleanSupplier goOn) {
    try (ThreadFarm threads = new ThreadFarm(summation, run)) {
      Farm farm = cluster == null ? threads : cluster;
      boolean open = true;
      while (!underWay.isEmpty() || (open && !pending.isEmpty())) {
        run.checkAlive();
        while (open && !pending.isEmpty() && underWay.size() < farm.slots()) {
          dispatch(farm);
        }
        open = open && goOn.getAsBoolean();
        CompletableFuture<Task.Outcome> next = ended.poll(POLL_MILLIS, TimeUnit.MILLISECONDS);
        for (; next != null; next = ended.poll()) {
          book(next);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    } finally {
      underWay.keySet().forEach(future -> future.cancel(true));
    }
  }

  /** Takes the newest jobs, so that few are pending. While jobs are scarce, tasks return soon. */
  private void dispatch(Farm farm) {
    int share = Math.max(1, pending.size() / farm.slots());
    List<Job> jobs = new ArrayList<>();
    int load = 0;
    for (Iterator<Job> next = pending.iterator(); jobs.size() < share && load < MAX_LOAD; ) {
      Job job = next.next();
      jobs.add(job);
      load += 1 + listedBases(job) / BASES_PER_UNIT;
    }
    long nanos = Math.min(farm.taskNanos(), FIRST_TASK_NANOS + (System.nanoTime() - start) / 4);
    Task task = new Task(summation, jobs, pending.size() <= farm.slots() ? nanos / 8 : nanos);
    CompletableFuture<Task.Outcome> future = farm.submit(task);
    jobs.forEach(job -> pending.pop());
    underWay.put(future, task);
    CompletableFuture<?> unused = future.whenComplete((outcome, failure) -> ended.add(future));
  }

  private void book(CompletableFuture<Task.Outcome> future) {
    Task.Outcome outcome;
    try {
      outcome = future.join();
    } catch (CompletionException e) {
      run.checkAlive();
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
    Agenda result = outcome.agenda();
    if (result == null) {
      throw new UnluckyChoice();
    }
    total.addAll(result.residues());
    for (int k = result.pending().size() - 1; k >= 0; k--) {
      pending.push(result.pending().get(k));
    }
    underWay.remove(future);
    work += result.work();
    run.statistics().addAll(outcome.statistics());
    run.statistics().add("tasks", 1);
  }

  private void append(Job job) {
    int size = listedBases(job);
    if (size <= MAX_LISTED) {
      pending.add(job);
      return;
    }
    Bases.Listed listed = (Bases.Listed) ((Job.OfBases) job).bases();
    for (int from = 0; from < size; from += MAX_LISTED) {
      pending.add(new Job.OfBases(listed.slice(from, Math.min(size, from + MAX_LISTED)), 0));
    }
  }

  private static int listedBases(Job job) {
    return job instanceof Job.OfBases part && part.bases() instanceof Bases.Listed listed
        ? listed.size()
        : 0;
  }
}
