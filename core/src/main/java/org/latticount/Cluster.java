package org.latticount;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/**
 * Other processes that work for a computation. The Spark module has one.
 *
 * <p>Tasks and their results are plain data, but not {@code Serializable}: send them with a
 * serializer that copies fields, to processes that run the same release. A task has no side effects
 * and may be run any number of times; only the one result that its future yields is counted.
 */
public interface Cluster {
  /** Returns how many tasks should be under way at once. The number may change during a run. */
  int slots();

  /** Starts a task, without waiting. The future is cancelled if the computation ends first. */
  <T> CompletableFuture<T> submit(Callable<T> task);
}
