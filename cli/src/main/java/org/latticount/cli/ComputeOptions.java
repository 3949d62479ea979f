package org.latticount.cli;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.latticount.Cluster;
import org.latticount.Options;
import org.latticount.error.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of every computing command. */
public final class ComputeOptions {
  private static final List<String> RESUMABLE = List.of("count", "ehrhart", "volume", "integrate");

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use (default: all cores).")
  private @Nullable Integer threads;

  @Option(
      names = "--method",
      paramLabel = "M",
      description = "auto (default), average (the root-average engine alone) or enumerate.")
  private Options.Method method = Options.Method.AUTO;

  @Option(
      names = "--outer",
      paramLabel = "STAGE",
      description =
          "Where the simplicial cones come from: auto (default), walk, simpcone or"
              + " simpcone_ordered.")
  private Options.OuterStage outer = Options.OuterStage.AUTO;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Give up after this time, with exit code 3.")
  private @Nullable Double timeout;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Option(names = "--stats", description = "Say on stderr what was chosen, and the work done.")
  private boolean stats;

  @Option(
      names = "--progress",
      description = "Report progress on stderr in plain lines. A terminal gets a bar without it.")
  private boolean progress;

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description =
          "Save the work of count, ehrhart, volume or integrate there. The same command resumes.")
  private @Nullable String checkpoint;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Do part I of N of those commands, and print a line for 'latticount merge'.")
  private @Nullable String shard;

  private @Nullable ProgressDisplay display;
  private @Nullable Cluster cluster;
  private volatile boolean computing;

  /** Replaces the flags' options, while the command runs as the question of a shard or the like. */
  private @Nullable Options imposed;

  /** Runs a parsed command, and returns its exit code. */
  static int execute(ParseResult parsed, Console console, @Nullable Cluster cluster)
      throws IOException {
    ComputeOptions compute = of(parsed.commandSpec());
    String name = parsed.commandSpec().name();
    if (!isResumable(name)) {
      if (cluster != null) {
        throw refusal(name, "run on a cluster");
      }
      if (compute != null && (compute.checkpoint != null || compute.shard != null)) {
        throw refusal(name, compute.shard == null ? "use --checkpoint" : "use --shard");
      }
    }
    Subcommand command = (Subcommand) parsed.commandSpec().userObject();
    // A server's time-out is that of each request.
    if (name.equals("serve")) {
      return command.run(console);
    }
    if (compute == null) {
      Object seconds = parsed.matchedOptionValue("--timeout", null);
      return seconds instanceof Double limit
          ? new Stoppable(command, console, null, () -> false).execute(duration(limit))
          : command.run(console);
    }
    compute.cluster = cluster;
    Subcommand whole = compute.shard == null ? command : new ShardRun(parsed, compute.shard);
    return compute.supervise(whole, console);
  }

  /** Returns whether a command can be stored, shared and estimated. */
  public static boolean isResumable(String command) {
    return RESUMABLE.contains(command);
  }

  /** Returns a command's options of this kind, if it has them. */
  static @Nullable ComputeOptions of(CommandSpec command) {
    for (CommandSpec mixin : command.mixins().values()) {
      if (mixin.userObject() instanceof ComputeOptions compute) {
        return compute;
      }
    }
    return null;
  }

  /** Returns whether the result is wanted as JSON. */
  public boolean json() {
    return json;
  }

  /** Returns the library's options. */
  public Options options(Console console) {
    if (imposed != null) {
      return imposed;
    }
    Options options = Options.defaults().withMethod(method).withOuterStage(outer);
    if (threads != null) {
      options = options.withThreads(threads);
    }
    if (timeout != null) {
      options = options.withTimeout(duration(timeout));
    }
    if (stats) {
      options = options.withStatistics(entries -> printStatistics(entries, console));
    }
    if (display != null) {
      options = options.withProgress(display);
    }
    if (checkpoint != null) {
      options = options.withCheckpoint(path(checkpoint)).withCancellation(this::noteComputing);
    }
    return cluster == null ? options : options.withCluster(cluster);
  }

  /** Returns the number of threads that the options have. */
  public int threads() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }

  void impose(Options options) {
    imposed = options;
  }

  /** Runs a command under the time-out, with its progress shown. */
  int supervise(Subcommand command, Console console) throws IOException {
    if (progress || Terminal.showsErrors(console)) {
      display = new ProgressDisplay(console.err(), !progress);
    }
    try {
      Console shared = display == null ? console : display.erasedBeforeOutput(console);
      return timeout == null && checkpoint == null
          ? command.run(shared)
          : new Stoppable(command, shared, checkpoint, () -> computing)
              .execute(timeout == null ? null : duration(timeout));
    } finally {
      if (display != null) {
        display.erase();
      }
    }
  }

  /**
   * Cancels nothing: that the library asks shows that it is at work, and will heed an interrupt.
   */
  private boolean noteComputing() {
    if (!computing) {
      computing = true;
    }
    return false;
  }

  private void printStatistics(Map<String, String> entries, Console console) {
    if (display != null) {
      display.erase();
    }
    entries.forEach((name, value) -> console.err().println(name + ": " + value));
  }

  private static Duration duration(double seconds) {
    if (!(seconds > 0)) {
      throw new InputException("the time-out must be positive");
    }
    return Duration.ofNanos((long) Math.ceil(seconds * 1e9));
  }

  private static Path path(String file) {
    if (file.isEmpty() || file.equals("-")) {
      throw new InputException("expected the name of a file after --checkpoint");
    }
    try {
      return Path.of(file);
    } catch (InvalidPathException e) {
      throw new InputException(file + ": no valid file name in this locale; try LC_ALL=C.UTF-8");
    }
  }

  private static InputException refusal(String command, String what) {
    return new InputException(
        command + " cannot " + what + "; " + String.join(", ", RESUMABLE) + " can");
  }
}
