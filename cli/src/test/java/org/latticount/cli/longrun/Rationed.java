package org.latticount.cli.longrun;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import org.latticount.Cluster;
import org.latticount.cli.Console;
import org.latticount.cli.Invocation;
import org.latticount.cli.Main;
import org.latticount.error.LimitException;

/** A cluster in this thread that runs each task twice, and fails after a number of tasks. */
final class Rationed implements Cluster {
  private final Runnable atTheEnd;
  private int left;

  Rationed(int tasks, Runnable atTheEnd) {
    left = tasks;
    this.atTheEnd = atTheEnd;
  }

  /** Runs the program on such a cluster. */
  static Invocation run(int tasks, Runnable atTheEnd, String... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Console console =
        new Console(InputStream.nullInputStream(), new PrintWriter(out), new PrintWriter(err));
    int code = Main.runOn(new Rationed(tasks, atTheEnd), console, arguments);
    return new Invocation(code, out.toString(), err.toString());
  }

  @Override
  public int slots() {
    return 3;
  }

  @Override
  public <T> CompletableFuture<T> submit(Callable<T> task) {
    if (left-- <= 0) {
      atTheEnd.run();
      throw new LimitException("the ration is used up");
    }
    try {
      T unused = task.call();
      return CompletableFuture.completedFuture(task.call());
    } catch (Exception e) {
      return CompletableFuture.failedFuture(e);
    }
  }
}
