package org.latticount.cli;

import java.io.IOException;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.latticount.Cluster;
import org.latticount.Options;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;

/** The options of every computing command. */
public final class ComputeOptions {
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
      description = "Where the simplicial cones come from: auto (default), walk or simpcone.")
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

  /** Runs a parsed command, and returns its exit code. */
  static int execute(ParseResult parsed, Console console, @Nullable Cluster cluster)
      throws IOException {
    return ((Subcommand) parsed.commandSpec().userObject()).run(console);
  }

  /** Returns whether the result is wanted as JSON. */
  public boolean json() {
    return json;
  }

  /** Returns the library's options. */
  public Options options(Console console) {
    Options options = Options.defaults().withMethod(method).withOuterStage(outer);
    if (threads != null) {
      options = options.withThreads(threads);
    }
    if (timeout != null) {
      options = options.withTimeout(Duration.ofNanos((long) Math.ceil(timeout * 1e9)));
    }
    if (stats) {
      options =
          options.withStatistics(
              entries ->
                  entries.forEach((name, value) -> console.err().println(name + ": " + value)));
    }
    return options;
  }
}
