package org.latticount.internal.engine.job;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.latticount.internal.run.Run;
import org.latticount.internal.run.Statistics;

/** Runs the tasks of one summation on the run's number of threads. */
final class ThreadFarm implements Farm, AutoCloseable {
  private static final long TASK_NANOS = 100_000_000;

  private final int threads;
  private final ExecutorService pool;
  private final ThreadLocal<Worker> workers;
  private volatile boolean closed;

  ThreadFarm(Summation summation, Run run) {
    threads = run.settings().threads();
    pool = Executors.newFixedThreadPool(threads, Scheduler::newThread);
    Run guarded = run.guardedBy(this::checkOpen);
    workers = ThreadLocal.withInitial(() -> new Worker(summation, guarded));
  }

  /** One task waits, so that no thread idles while the coordinator is busy. */
  @Override
  public int slots() {
    return threads + 1;
  }

  @Override
  public long taskNanos() {
    return TASK_NANOS;
  }

  @Override
  public CompletableFuture<Task.Outcome> submit(Task task) {
    return CompletableFuture.supplyAsync(
        () -> new Task.Outcome(task.runOn(workers.get()), new Statistics()), pool);
  }

  /** Abandons the tasks under way, and waits for the threads to notice. */
  @Override
  public void close() {
    closed = true;
    pool.shutdown();
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void checkOpen() {
    if (closed) {
      throw new CancellationException("cancelled");
    }
  }
}
