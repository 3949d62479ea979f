package org.latticount.cli;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.latticount.Cluster;
import org.latticount.error.InputException;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Parses the arguments, and runs the command that they name. */
final class Dispatch {
  private Dispatch() {}

  static int run(Console console, String[] arguments, @Nullable Cluster cluster)
      throws IOException {
    try {
      return run(Commands.parserFor(arguments).parseArgs(arguments), console, cluster);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      throw new InputException(e.getMessage() + "\nTry '" + command + " --help'.");
    }
  }

  private static int run(ParseResult parsed, Console console, @Nullable Cluster cluster)
      throws IOException {
    ParseResult last = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    CommandLine command = last.commandSpec().commandLine();
    if (parsed.isVersionHelpRequested() || last.isVersionHelpRequested()) {
      console.out().println("latticount " + Main.version());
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
    return Main.WRONG_INPUT;
  }
}
