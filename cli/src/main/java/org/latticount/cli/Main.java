package org.latticount.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.latticount.Cluster;
import org.latticount.error.InputException;
import org.latticount.error.LimitException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Runs one command, and turns whatever goes wrong into a message and an exit code. */
public final class Main {
  private static final int DEFECT = 1;
  private static final int WRONG_INPUT = 2;
  private static final int LIMIT = 3;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(run(Console.system(), arguments));
  }

  /** Runs the program on the given streams and returns its exit code. */
  public static int run(Console console, String... arguments) {
    return runOn(null, console, arguments);
  }

  /** As {@link #run}, with the long sums sent to a cluster if one is given. */
  public static int runOn(@Nullable Cluster cluster, Console console, String... arguments) {
    try {
      int code = dispatch(console, arguments, cluster);
      return console.out().checkError() && code == 0
          ? fail(console, LIMIT, "the result could not be written")
          : code;
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      return fail(console, WRONG_INPUT, e.getMessage() + "\nTry '" + command + " --help'.");
    } catch (InputException | IOException | UncheckedIOException e) {
      return fail(console, WRONG_INPUT, e.getMessage());
    } catch (LimitException | CancellationException e) {
      return fail(console, LIMIT, e.getMessage());
    } catch (OutOfMemoryError e) {
      return fail(console, LIMIT, "out of memory; set a larger heap, as in JAVA_OPTS=-Xmx8g");
    } catch (RuntimeException | StackOverflowError e) {
      if (System.getenv("LATTICOUNT_DEBUG") != null) {
        e.printStackTrace(console.err());
      }
      return fail(console, DEFECT, "a defect of ours (LATTICOUNT_DEBUG=1 shows where): " + e);
    }
  }

  /** Returns the release's number. */
  public static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  private static int dispatch(Console console, String[] arguments, @Nullable Cluster cluster)
      throws IOException {
    ParseResult parsed = Commands.parserFor(arguments).parseArgs(arguments);
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = last.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.out().println("latticount " + version());
      return 0;
    }
    if (parsed.isUsageHelpRequested() || last.isUsageHelpRequested()) {
      command.usage(console.out());
      return 0;
    }
    if (last.commandSpec().userObject() instanceof Subcommand) {
      return ComputeOptions.execute(last, console, cluster);
    }
    command.usage(console.err());
    return WRONG_INPUT;
  }

  private static int fail(Console console, int code, @Nullable String message) {
    console.err().println("latticount: " + message);
    console.err().flush();
    return code;
  }
}
