package org.latticount.internal.engine.job;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.latticount.internal.run.Run;

/**
 * Runs a summation's jobs on the calling thread, and on more threads once there is work for them.
 * The newest job goes first, so that few are pending. Serves one summation.
 */
final class Scheduler {
  /** Threads are not worth starting for less than this, in modelled nanoseconds. */
  private static final double SOLITARY_WORK = 200e3;

  private final Summation summation;
  private final Run run;
  private final Residues total;
  private final Deque<Job> pending;
  private final List<Thread> threads = new ArrayList<>();
  private final double budget;
  private boolean closed;
  private int busy;
  private double work;
  private volatile @Nullable Throwable failure;

  /** Prepares to start no job after that many modelled nanoseconds. */
  Scheduler(Summation summation, double budget, Run run) {
    this.budget = budget;
    this.summation = summation;
    this.run = run;
    total = new Residues(summation.valuation().fields());
    pending = new ArrayDeque<>(summation.firstJobs());
  }

  Residues finish() {
    serve();
    boolean interrupted = false;
    // No thread starts after the caller has run out of jobs or has seen a failure.
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
    return total;
  }

  /** Returns the state in which {@link #finish} has left the sum. */
  synchronized Agenda unfinished() {
    return new Agenda(total, List.copyOf(pending), work);
  }

  static Thread newThread(Runnable work) {
    Thread thread = new Thread(work, "latticount-worker");
    thread.setDaemon(true);
    return thread;
  }

  private void serve() {
    try {
      Worker worker = new Worker(summation, run);
      for (Job job; (job = take()) != null; ) {
        hand(worker.run(job), worker.lastCost());
      }
      synchronized (this) {
        if (failure == null) {
          worker.drainInto(total);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      fail(new CancellationException("cancelled"));
    } catch (RuntimeException | Error e) {
      fail(e);
    }
  }

  private synchronized @Nullable Job take() throws InterruptedException {
    while (pending.isEmpty() && busy > 0 && failure == null) {
      wait();
    }
    if (pending.isEmpty() || failure != null || work > budget) {
      closed = true;
      return null;
    }
    busy++;
    return pending.pop();
  }

  private synchronized void hand(List<Job> rest, double cost) {
    busy--;
    work += cost;
    for (Job job : rest) {
      pending.push(job);
    }
    while (failure == null
        && !closed
        && work > SOLITARY_WORK * (threads.size() + 1)
        && threads.size() + 1 < Math.min(run.settings().threads(), busy + pending.size())) {
      Thread thread = newThread(this::serve);
      thread.start();
      threads.add(thread);
    }
    notifyAll();
  }

  private synchronized void fail(Throwable cause) {
    if (failure == null) {
      failure = cause;
    }
    notifyAll();
  }
}
