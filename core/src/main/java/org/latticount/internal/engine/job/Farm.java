package org.latticount.internal.engine.job;

import java.util.concurrent.CompletableFuture;

/** Where tasks run: threads, or a cluster. */
public interface Farm {
  /** Returns how many tasks should be under way at once. */
  int slots();

  /** Returns how long a task should last, which is also the work that its loss costs. */
  long taskNanos();

  CompletableFuture<Task.Outcome> submit(Task task);
}
